using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Designs;

public sealed class Controller : Declaration
{
    /// <summary>As written: type3, type2, pi, pid, compensator, kfactor or given.</summary>
    public required string Kind { get; init; }

    public required ControllerMethod Method { get; init; }

    /// <summary>At least one. The first one's nominal point is the nominal plant.</summary>
    public required IReadOnlyList<Controllable> Plants { get; init; }

    /// <summary>In Hz; null for a continuous controller.</summary>
    public Located<double>? SampleRate { get; init; }

    /// <summary>The loop's total delay, where the design replaces the default.</summary>
    public Located<double>? Delay { get; init; }

    public Located<Interval>? Output { get; init; }

    public Observer? Observer { get; init; }

    public Network? Network { get; init; }

    /// <summary>
    /// The worst of these is gamma. A controller that is not synthesised may list them too, to have them measured.
    /// </summary>
    public IReadOnlyList<Peak> Minimize { get; init; } = [];

    public IReadOnlyList<Requirement> Requirements { get; init; } = [];
}

/// <summary>Where K comes from.</summary>
public abstract record ControllerMethod
{
    /// <param name="Zeros">The degree of K's numerator.</param>
    /// <param name="Poles">The degree of K's denominator, integrator included.</param>
    public sealed record Synthesised(int Zeros, int Poles) : ControllerMethod
    {
        public double MinDamping { get; init; } = 0.5;

        public double? MinZeroDamping { get; init; }

        public Located<double>? PoleLimit { get; init; }

        public Grid? Grid { get; init; }
    }

    /// <summary>Has either a phase margin, or a boost and a gain.</summary>
    /// <param name="Type">2 or 3.</param>
    public sealed record KFactor(
        int Type,
        Located<double> Crossover,
        Located<double>? PhaseMargin,
        Located<double>? Boost,
        Located<double>? Gain) : ControllerMethod;

    public sealed record Given(Expression K) : ControllerMethod;
}

/// <summary>
/// The starting grid. <paramref name="Risk"/> and <paramref name="Confidence"/> come together, and never with points.
/// </summary>
public sealed record Grid(double? From, double? To, int? Points, double? Risk, double? Confidence, Location Location);

/// <param name="Order">Of the Q filter to synthesise; 1 and unused where <paramref name="Q"/> gives the filter.</param>
/// <param name="Q">Never null unless the controller is synthesised.</param>
/// <param name="Model">Null for the nominal plant.</param>
public sealed record Observer(int Order, Expression? Q, Expression? Model, Located<double>? Rolloff, Location Location);

/// <summary>Asks for op-amp component values.</summary>
/// <param name="ResistorSeries">Values per decade: 96 for E96.</param>
/// <param name="R1">The input resistor, in ohm.</param>
/// <param name="Ramp">The modulator's ramp in volts, so that the network's gain is K times this.</param>
public sealed record Network(int ResistorSeries, int CapacitorSeries, double R1, double Ramp, Location Location);
