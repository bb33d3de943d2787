namespace DesignAsCode.Runtime;

/// <summary>A distance of the output from its target, never negative.</summary>
/// <param name="Volts">The distance.</param>
/// <param name="Percent">The same in percent of the reference.</param>
public readonly record struct Excursion(Volts Volts, double Percent);

/// <summary>An inductor's current over the last ten switching periods of an event.</summary>
/// <param name="Mean">Its mean.</param>
/// <param name="Ripple">From peak to peak; null in the averaged model.</param>
public readonly record struct FinalCurrent(Amps Mean, Amps? Ripple);

/// <summary>
/// The response to one event, up to the next. All but ripple, peaks and currents is measured on the output averaged over
/// a switching period. No figure is ever NaN.
/// </summary>
public sealed record EventMetrics
{
    internal EventMetrics()
    {
    }

    /// <summary>When the event begins.</summary>
    public Seconds Time { get; internal init; }

    /// <summary>Its place in <see cref="Scenario.Events"/>; null for a start that is not listed there.</summary>
    public int? Index { get; internal init; }

    /// <summary>The target at the end of the event: the reference, or in open loop the final value.</summary>
    public Volts Reference { get; internal init; }

    /// <summary>
    /// How far the output went past a new reference, in the direction of the change. Null where the reference did not change.
    /// </summary>
    public Excursion? Overshoot { get; internal init; }

    /// <summary>The largest error. Null where the reference changed.</summary>
    public Excursion? Deviation { get; internal init; }

    /// <summary>
    /// From the event until the output is in the settling band for good. Null if it never settles, which is a failure.
    /// </summary>
    public Seconds? SettlingTime { get; internal init; }

    /// <summary>The largest error in the last tenth of the event, so that a limit cycle counts in full.</summary>
    public Excursion SteadyError { get; internal init; }

    /// <summary>
    /// Whether the second half of the event holds an oscillation that is not dying away, and is wider than both the
    /// settling band and plus or minus 2 % of the reference. A loop with good margins can still have such a limit cycle.
    /// </summary>
    public bool Oscillates { get; internal init; }

    /// <summary>The output at the end.</summary>
    public Volts Final { get; internal init; }

    /// <summary>
    /// Of the raw output over the last ten switching periods, from peak to peak. Null in the averaged model, which has none.
    /// </summary>
    public Volts? Ripple { get; internal init; }

    /// <summary>
    /// The largest magnitude of any one inductor's current. The averaged model adds the ripple that the circuit would have.
    /// </summary>
    public Amps PeakCurrent { get; internal init; }

    /// <summary>
    /// The highest raw output, which an over-voltage trip would see. The averaged model has no ripple to add to it.
    /// </summary>
    public Volts PeakOutput { get; internal init; }

    /// <summary>One for each phase.</summary>
    public IReadOnlyList<FinalCurrent> FinalCurrents { get; internal init; } = [];

    /// <summary>Whether a diode stopped conducting at some time during the event.</summary>
    public bool Discontinuous { get; internal init; }

    /// <summary>Of an event that the run did not get through.</summary>
    internal static EventMetrics Failed
    {
        get
        {
            var endless = new Volts(double.PositiveInfinity);
            var lost = new Excursion(endless, double.PositiveInfinity);
            return new()
            {
                Overshoot = lost,
                Deviation = lost,
                SteadyError = lost,
                Final = endless,
                Ripple = endless,
                PeakCurrent = new(endless.Value),
                PeakOutput = endless,
            };
        }
    }
}
