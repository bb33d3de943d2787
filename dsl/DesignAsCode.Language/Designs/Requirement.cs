using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Designs;

/// <summary>The largest magnitude of a formula over a band.</summary>
/// <param name="From">In rad/s; zero if not stated.</param>
/// <param name="To">In rad/s; infinite if not stated.</param>
/// <param name="Text">As written, on one line: "peak(W1 * S)".</param>
public sealed record Peak(Expression Formula, double From, double To, string Text, Location Location);

/// <summary>
/// What a requirement limits. Those up to <see cref="Crossover"/> belong to controllers, the rest to scenarios.
/// </summary>
public enum Figure
{
    /// <summary>A plain ratio, also where the design writes dB.</summary>
    Peak,
    Gamma,

    /// <summary>In degrees.</summary>
    PhaseMargin,

    /// <summary>In dB.</summary>
    GainMargin,

    /// <summary>In seconds.</summary>
    DelayMargin,

    /// <summary>In rad/s.</summary>
    Crossover,
    Overshoot,
    Deviation,
    SettlingTime,
    SteadyError,
    Ripple,
    PeakCurrent,
}

/// <summary>A <c>require</c> or <c>prefer</c> statement.</summary>
public sealed record Requirement
{
    public required Figure Figure { get; init; }

    /// <summary>For <see cref="Figure.Peak"/> alone.</summary>
    public Peak? Peak { get; init; }

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>Written with &lt; or &gt;, so that the limit itself fails.</summary>
    public bool IsStrict { get; init; }

    /// <summary>The limits are fractions of the reference rather than volts.</summary>
    public bool IsRelative { get; init; }

    /// <summary>A miss is a warning.</summary>
    public bool IsPreference { get; init; }

    /// <summary>As written, on one line: "phase_margin", "peak(W1 * S)".</summary>
    public required string FigureText { get; init; }

    /// <summary>The rest of the statement: "&gt;= 45 deg", "in 1 kHz .. 2 kHz".</summary>
    public required string LimitText { get; init; }

    /// <summary>Of the figure and its limit.</summary>
    public required Location Location { get; init; }

    public string Text => $"{FigureText} {LimitText}";

    /// <summary>NaN never holds. An infinite figure meets any lower limit.</summary>
    public bool Holds(double value) =>
        value >= Min && value <= Max && !(IsStrict && double.IsFinite(value) && (value == Min || value == Max));
}
