using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;
using DesignAsCode.Runtime;

namespace DesignAsCode.Control.Tests.Synthesis;

/// <summary>The problems of tests/designs on the paper's interleaved boost, stated without the language.</summary>
internal static class PaperProblems
{
    public static readonly Formula G = Signal.G, K = Signal.K, Q = Signal.Q, S = Signal.S, T = Signal.T, KS = Signal.KS;
    public static readonly Formula W1 = Tf([1, 395], [1.4, 3.95e-7]);
    public static readonly Formula W2 = Tf([1, 1850], [0.04, 18500]);
    public static readonly Formula W3 = Tf([1, 400], [15, 2000]);
    public static readonly Formula WQ = Tf([1, 140], [1.4, 1.4]);
    public static readonly Formula Wn = Tf([1, -5730, 1.177e5], [1, 9600, 9.379e7]);
    public static readonly Formula D =
        (Formula)Tf([8e-8, 3200], [1, 2094]) * Signal.Gv + (Formula)Tf([1e-8, 400], [1, 2094]) * Signal.Gi;
    public static readonly LoopTiming Delay = new(null, 150e-6);

    public static readonly Plant Identified = new(
        Tf([-74.79, 1.811e7], [1, 284, 9.129e4]), Tf([8.58, 1.724e5], [1, 277.8, 9.126e4]), Tf([-1, -200], [0.001, 0.22, 104.6]));

    public static SynthesisProblem Ideal => new([Identified], LoopTiming.Continuous, Structures.Type3)
    {
        MinDamping = 0,
        Minimize = [new(W1 * S), new(W3 * T), new(W2 * KS), new(D * S)],
    };

    public static SynthesisProblem Delayed => Ideal with { Timing = Delay };

    public static SynthesisProblem Components => Delayed with { Corners = [Boost(46, 50)] };

    public static SynthesisProblem PaperGrid => Ideal with { Grid = new StartingGrid(1e2, 1e5, 200) };

    public static SynthesisProblem Weighted => Delayed with { Corners = Corners([40, 46, 56], [20, 50, 240]), MinDamping = 0.5 };

    public static SynthesisProblem Plain => Weighted with
    {
        Minimize = [],
        PoleLimit = Math.Tau * 5e3,
        Requirements =
            [AtMost(S, 1.6), AtMost(T, 1.6), new(Figure.Peak, 0, 0.5, new Peak(K, Band.All with { From = Math.Tau * 500 }))],
    };

    public static SynthesisProblem NineBounds => new([Identified], LoopTiming.Continuous, Structures.Type3)
    {
        Observer = new ObserverStructure(1, InverseModel.Of((TransferFunction)Identified.G).Inverse!),
        Minimize =
        [
            new(W1 / (1 + G * K)), new(W3 * Wn * G * K / (1 + G * K)), new(W2 * K / (1 + G * K)), new(D / (1 + G * K)),
            new(D / (1 + Q)), new(G * Q * Wn / (1 + Q)), new(WQ * (1 - Q)),
            new((Formula)Tf([1, 3700], [1.3, 2.71e-5]) * (1 - Q) * D / (1 + G * K)),
            new((Formula)Tf([1, 3700], [0.04, 18500]) * Wn * (Q + G * K) / (1 + G * K)),
        ],
    };

    public static SynthesisProblem Regulator => new(Corners([46, 56], [20, 50, 240]), LoopTiming.Sampled(1e4), Structures.Type3)
    {
        Observer = new ObserverStructure(1, InverseModel.Of((TransferFunction)Identified.G, 5000).Inverse!),
        PoleLimit = Math.PI * 1e4,
        Minimize = [new(W1 * Signal.E), new(W3 * T), new(W2 * KS), new(D * S), new(WQ * (1 - Q))],
        Requirements = [AtLeast(Figure.PhaseMargin, 45), AtLeast(Figure.GainMargin, 8)],
    };

    public static TransferFunction Tf(double[] numerator, double[] denominator) =>
        TransferFunction.FromFalling(numerator, denominator);

    public static Requirement AtMost(Formula formula, double limit) =>
        new(Figure.Peak, double.NegativeInfinity, limit, new Peak(formula));

    public static Requirement AtLeast(Figure figure, double limit) => new(figure, limit, double.PositiveInfinity);

    public static Plant[] Corners(double[] inputs, double[] loads) =>
        [.. inputs.SelectMany(volts => loads.Select(ohms => Boost(volts, ohms)))];

    public static Plant Boost(double inputVolts, double loadOhms)
    {
        Phase[] phases = [new(new(5.069e-3), new(0.585), new(0.036)), new(new(5.085e-3), new(0.585), new(0.036))];
        var converter = new Converter(Topology.Boost, phases, new(inputVolts), new(100), Load.Resistive(new(loadOhms)),
            new(996e-6), new(1e4), new(0.01));
        return SmallSignal.Linearise(converter, OperatingPoint.Of(converter));
    }
}
