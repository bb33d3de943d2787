using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>A power stage wired to its stimulus, its controller and its instruments. After a failure it stands still.</summary>
internal sealed class Bench(
    PowerStage stage, Stimulus stimulus, SampledLoop? loop, EventMeter meter,
    WaveformRecorder? recorder, CancellationToken cancellation)
{
    private readonly double _tolerance = 1e-9 * Math.Min(stage.Circuit.Period, loop?.Period ?? double.MaxValue);
    private long _steps;

    public Outcome Outcome { get; private set; }

    public string? Failure { get; private set; }

    public bool Running => Outcome == Outcome.Completed;

    /// <summary>The scenario's 0 s on the stage's clock, which starts earlier, with the lead-in.</summary>
    public double Origin { get; set; } = double.PositiveInfinity;

    /// <summary>Now, with a margin for the rounding of times that are meant to coincide.</summary>
    private double Due => stage.Time * (1 + 2e-15) + _tolerance;

    public void Fail(Outcome outcome, string failure) => (Outcome, Failure) = (outcome, failure);

    /// <summary>Runs the stage with its ramps and its controller.</summary>
    public void Follow(double until)
    {
        while (Running && Due < until)
        {
            var due = Due;
            if (stimulus.Next <= due)
            {
                stimulus.NextStair(stage.Time, due);
            }

            var next = stimulus.Next < until ? stimulus.Next : until;
            if (loop is not null)
            {
                if (!loop.Serve(stage, due, stimulus.Reference.At(stage.Time)))
                {
                    Diverge("The controller's duty");
                    return;
                }

                next = Math.Min(next, loop.Next);
            }

            Advance(next);
        }
    }

    /// <summary>Runs the stage alone, with its instruments.</summary>
    [MethodImpl(Hot.Path)]
    public void Advance(double until)
    {
        while (stage.Time < until)
        {
            stage.Step(until);
            if (!(Math.Abs(stage.CapacitorVolts) < 1e9 * stage.Circuit.Scale))
            {
                Diverge("The output");
                return;
            }

            meter.Record();
            if (recorder is not null && stage.Time > Origin)
            {
                recorder.Record(Origin, stimulus.Reference);
            }

            if (++_steps % 4096 == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                if (_steps > 2 * Scenario.MaxSteps)
                {
                    Fail(Outcome.TooLong, Timeline.TooManySteps);
                    return;
                }
            }
        }
    }

    private void Diverge(string what) => Fail(
        Outcome.Diverged,
        $"{what} left all bounds "
        + $"{(stage.Time >= Origin ? $"at {new Seconds(stage.Time - Origin)}" : "before the scenario began")}.");
}
