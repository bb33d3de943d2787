using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Loops.Curves;
using DesignAsCode.Control.Tests.Analysis;
using DesignAsCode.Control.Tests.Analysis.Oracles;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Loops;

/// <summary>Every guarantee of the verifier rests on this one.</summary>
public class EnclosureTests
{
    private const double Rounding = 1e-7;

    [Fact]
    public void Plain_arithmetic_stays_inside_every_arc()
    {
        var bounded = 0;
        for (var seed = 0; seed < 600; seed++)
        {
            var (sample, random) = (RandomLoop.Of(seed), new Random(seed));
            var corner = sample.Resonances[0];
            var loop = seed % 4 == 0 ? sample.With(Swept(sample.G, corner / 1e4, corner * 1e4, 30)) : sample.Loop;
            Formula weight = Zero(corner) * Resonance(3 * corner, 0.05);
            Formula[] formulas = [Signal.G, weight, Signal.T, weight * Signal.E - Signal.KS + Delay(0.1 / corner)];
            foreach (var formula in formulas)
            {
                var curve = new Curve(loop.Algebra.Of(formula), loop.Timing, loop.Band);
                foreach (var piece in curve.Pieces().Where(piece => Math.Abs(piece.Middle - Math.Log(corner)) < 9).Take(12))
                {
                    var width = (piece.To - piece.From) * random.LogUniform(1e-3, 1);
                    var from = piece.From + (piece.To - piece.From - width) * random.NextDouble();
                    bounded += Check(curve, new(from, from + width), omega => loop.At(formula, omega)) ? 1 : 0;
                }
            }
        }

        Assert.InRange(bounded, 8000, int.MaxValue);
    }

    private static bool Check(Curve curve, Interval interval, Func<double, Complex> response)
    {
        var arc = curve.Over(interval);
        for (var step = -4; step <= 4; step++)
        {
            var t = arc.Half * step / 4;
            var line = arc.Log + t * arc.Slope;
            var value = response(curve.OmegaAt(interval.Middle + t));
            var bend = arc.Bend * t * t / 2 + Rounding;
            Assert.InRange(Math.Log(value.Magnitude), arc.Low - Rounding, arc.High + Rounding);
            Assert.InRange(Math.Abs(Math.IEEERemainder(value.Phase - line.Imaginary, Math.Tau)), 0, arc.PhaseError + Rounding);
            Assert.True(!arc.IsSmooth || Math.Abs(Math.Log(value.Magnitude) - line.Real) <= bend);
        }

        return double.IsFinite(arc.High - arc.Low);
    }
}
