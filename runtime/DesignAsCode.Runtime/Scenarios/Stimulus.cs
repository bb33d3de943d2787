namespace DesignAsCode.Runtime;

/// <summary>
/// Applies a scenario's changes to a power stage. The reference ramps exactly. Anything else ramps as a staircase through
/// the middle of the line, with a stair for each switching period and at least 64 in all.
/// </summary>
internal sealed class Stimulus(PowerStage stage, double reference, double pwmStep)
{
    private const int MinStairs = 64;

    private readonly List<(Setting Setting, int Phase, Ramp Ramp)> _ramps = [];

    public Ramp Reference { get; set; } = Ramp.Constant(reference);

    /// <summary>When <see cref="NextStair"/> is next due.</summary>
    public double Next { get; private set; } = double.PositiveInfinity;

    /// <summary>When the last ramp that has begun ends.</summary>
    public double QuietFrom { get; private set; }

    public void Apply(Change change, double now)
    {
        var end = now + change.Ramp.Value;
        QuietFrom = Math.Max(QuietFrom, end);
        if (change.Setting == Setting.Reference)
        {
            Reference = end > now ? new(Reference.At(now), change.Value, now, end) : Ramp.Constant(change.Value);
            return;
        }

        var (first, last) = !change.IsPerPhase ? (0, 0) : (change.Phase ?? 0, change.Phase ?? stage.Circuit.Phases - 1);
        for (var phase = first; phase <= last; phase++)
        {
            Cancel(change.Setting, phase);
            if (end > now)
            {
                var from = change.Setting == Setting.Duty
                    ? stage.Pwm.Written(0)
                    : stage.Circuit.Get(change.Setting, phase, stage.Output);
                _ramps.Add((change.Setting, phase, new(from, change.Value, now, end)));
                Next = now;
            }
            else
            {
                Set(change.Setting, phase, change.Value);
            }
        }
    }

    /// <summary>Takes the next stair of every ramp.</summary>
    /// <param name="now">The time.</param>
    /// <param name="due">The time with a margin for rounding.</param>
    public void NextStair(double now, double due)
    {
        Next = double.PositiveInfinity;
        foreach (var (_, _, ramp) in _ramps)
        {
            var stair = Math.Max(Math.Min(stage.Circuit.Period, (ramp.End - ramp.Start) / MinStairs), 2 * (due - now));
            Next = ramp.End > due ? Math.Min(Next, Math.Min(now + stair, ramp.End)) : Next;
        }

        for (var k = _ramps.Count - 1; k >= 0; k--)
        {
            var (setting, phase, ramp) = _ramps[k];
            Set(setting, phase, ramp.End > due ? ramp.At((now + Next) / 2) : ramp.To);
            if (ramp.End <= due)
            {
                _ramps.RemoveAt(k);
            }
        }
    }

    private static bool IsLoad(Setting setting) => setting is Setting.LoadResistance or Setting.LoadCurrent or Setting.LoadPower;

    private void Cancel(Setting setting, int phase) =>
        _ramps.RemoveAll(
            active => active.Phase == phase && (active.Setting == setting || (IsLoad(active.Setting) && IsLoad(setting))));

    private void Set(Setting setting, int phase, double value)
    {
        if (setting == Setting.Duty)
        {
            stage.Pwm.Write(Math.Min(Scalar.Quantise(value, pwmStep), 1));
        }
        else
        {
            stage.Circuit.Set(setting, value, phase);
            stage.Pwm.Retune(stage.Time, stage.Circuit.Frequency);
        }
    }
}
