using DesignAsCode.Control.Loops;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Loops;

public class InverseModelTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(-3)]
    public void Zeros_are_mirrored_the_delay_dropped_and_the_sign_kept(double gain)
    {
        var poles = Resonance(10, 0.2) * Pole(5) * Pole(50) * Pole(70);
        var inverse = InverseModel.Of(gain * Zero(-40) / Resonance(20, -0.3) * poles * Delay(1), 500).Inverse!;
        var expected = Pole(500) * Pole(500) / (gain * Zero(40) / Resonance(20, 0.3) * poles);
        Assert.Equal(0, inverse.RelativeDegree);
        Assert.All([0, 7, 90, 1e4], omega => Assert.InRange((inverse.At(omega) / expected.At(omega) - 1).Magnitude, 0, 1e-12));
    }

    [Fact]
    public void A_zero_on_the_axis_has_no_inverse()
    {
        Assert.Equal(InverseModelFault.ZeroOnAxis, InverseModel.Of(Tf([1, 0], [1, 1])).Fault);
        Assert.Equal(3, InverseModel.Of(Tf([1, 0, 9], [1, 1, 1])).FaultOmega, 1e-12);
        Assert.Equal(InverseModelFault.NoGain, InverseModel.Of(0 * Unity).Fault);
    }

    [Fact]
    public void The_default_rolloff_is_a_decade_above_the_poles_and_below_nyquist()
    {
        Assert.Equal(3000, InverseModel.Of(Resonance(300, 0.2)).Rolloff, 1e-9);
        Assert.Equal(50 * Math.PI, InverseModel.Of(Resonance(300, 0.2), timing: LoopTiming.Sampled(100)).Rolloff, 1e-9);
    }
}
