using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Tests.Synthesis;

public class TransientTests
{
    private static readonly TransferFunction Lag = TransferFunction.FromFalling([1], [1, 1]);

    [Theory]
    [InlineData(0.01)]
    [InlineData(3)]
    public void A_ramp_in_the_reference_gives_the_closed_form(double rise)
    {
        // K = 4 / s makes E / s = (s + 1) / (s^2 + s + 4), and this is the integral of its inverse transform.
        var omega = Math.Sqrt(3.75);
        double Area(double t) =>
            t <= 0 ? 0 : (1 - Math.Exp(-t / 2) * (Math.Cos(omega * t) - 3.5 / omega * Math.Sin(omega * t))) / 4;

        var errors = new Transient(Lag, null, rise, 100)
            .With(new(TransferFunction.FromFalling([4], [1, 0])), LoopTiming.Continuous);

        Assert.All(errors, e => Assert.Equal((Area(e.Time) - Area(e.Time - rise)) / rise, e.Error, tolerance: 0.01));
    }

    [Fact]
    public void A_disturbance_gives_the_closed_form()
    {
        // G S / s = 1 / (s^2 + s + 4).
        var omega = Math.Sqrt(3.75);
        var errors = new Transient(Lag, Lag, 1e-3, 100)
            .With(new(TransferFunction.FromFalling([4], [1, 0])), LoopTiming.Continuous);

        Assert.All(
            errors, e => Assert.Equal(Math.Exp(-e.Time / 2) * Math.Sin(omega * e.Time) / omega, e.Error, tolerance: 0.004));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_gain_rises_until_the_overshoot_reaches_its_limit(bool hasObserver)
    {
        var (timing, step) = (LoopTiming.Sampled(20), new Transient(Lag, null, 0.05, 30));
        var problem = new SynthesisProblem([new Plant(Lag)], timing, Structures.Pi)
        {
            Observer = hasObserver ? new(1, TransferFunction.FromFalling([1, 1], [0.05, 1])) : null,
            Requirements =
            [
                new(Figure.Peak, double.NegativeInfinity, 2, new Peak(Signal.S)),
                Requirement.Prefer([new(step, Level: 0.05, IsOvershoot: true)]),
            ],
        };

        var result = Synthesiser.Solve(problem);

        Assert.InRange(step.With(result.Compensator!, timing).Max(e => -e.Error), 0.049, 0.05);
    }
}
