namespace DesignAsCode.Runtime;

/// <summary>A stretch of a scenario, from one event to the next.</summary>
/// <param name="Start">In the scenario's time.</param>
/// <param name="End">In the scenario's time.</param>
/// <param name="Index">Of its event; null for the stretch from 0 s where no event is there.</param>
/// <param name="Changes">What its event sets.</param>
/// <param name="Reported">False for the quiet wait between a steady start and the first event.</param>
internal sealed record Stretch(double Start, double End, int? Index, IReadOnlyList<Change> Changes, bool Reported);

/// <summary>Checks a scenario before it runs, and cuts it into stretches.</summary>
internal static class Timeline
{
    /// <summary>A circuit that needs more than this is nearly always a slip in a prefix, and gets only a short run.</summary>
    private const double StiffStepsPerPeriod = 1000;

    private const double MaxStiffSteps = 5e6;

    public static string TooManySteps => $"The run needs more than {Scenario.MaxSteps / 1_000_000} million steps. "
        + "Shorten it, or look for a time constant far below the switching period.";

    /// <exception cref="ArgumentException">A value is not physical, or the events are out of order.</exception>
    public static List<Stretch> Of(Scenario scenario, int phases, bool closedLoop)
    {
        var (events, duration) = (scenario.Events, Require.Positive(scenario.Duration.Value, "duration"));
        Require.Positive(scenario.SettlingBand.Value, "settling band");
        Require.Fraction(scenario.PwmStep.Value, "PWM step");

        List<Stretch> stretches = [];
        if (events.Count == 0 || events[0].Time.Value != 0)
        {
            stretches.Add(new(0, EndBefore(0), null, [], Reported: events.Count == 0 || scenario.Start == StartFrom.Off));
        }

        for (var index = 0; index < events.Count; index++)
        {
            var start = Require.NotNegative(events[index].Time.Value, "time of an event");
            Require.That(
                start < EndBefore(index + 1), "Events must be in rising order of time, and before the end of the scenario.");
            stretches.Add(new(start, EndBefore(index + 1), index, events[index].Changes, Reported: true));
            foreach (var change in events[index].Changes)
            {
                Check(change, phases, closedLoop);
            }
        }

        return stretches;

        double EndBefore(int index) => index < events.Count ? events[index].Time.Value : duration;
    }

    /// <summary>Why the run would take too many steps, or null. Walking through the changes also checks their values.</summary>
    public static string? Refusal(List<Stretch> stretches, Converter converter, SimulationModel model, double? samplePeriod)
    {
        var stage = PowerStage.Of(model, new(converter), PwmUpdate.Immediate);
        var stimulus = new Stimulus(stage, 0, 0);
        double steps = 0, stiffSteps = 0;
        string? stiffness = null;
        foreach (var stretch in stretches)
        {
            foreach (var change in stretch.Changes)
            {
                stimulus.Apply(change with { Ramp = default }, 0);
            }

            // Even the shortest lead-in lasts a dozen samples or periods, and a circuit this stiff is unlikely to have that one.
            var (circuit, length, rate) = (stage.Circuit, stretch.End - stretch.Start, stage.StepsPerSecond());
            var leadIn = stretch.Start == 0 ? 12 * Math.Max(circuit.Period, samplePeriod ?? 0) : 0;
            steps += (leadIn + length) * (rate + (1 / samplePeriod ?? 0));
            if (rate * circuit.Period > StiffStepsPerPeriod)
            {
                stiffSteps += (length + (samplePeriod is null ? 1 : 100) * leadIn) * rate;
                var timeConstant = new Seconds(1 / circuit.Rate(circuit.Curve.SlopeAt(circuit.RatedOutput)));
                stiffness ??=
                    $"From {new Seconds(stretch.Start)} the circuit has a time constant of about {timeConstant}, far below "
                    + $"its switching period of {new Seconds(circuit.Period)}, from its inductance, its capacitance or its load.";
            }
        }

        return stiffSteps > MaxStiffSteps ? stiffness : steps > Scenario.MaxSteps ? TooManySteps : null;
    }

    /// <summary>The lowest output that is asked for, above zero. A load must keep its character down to there.</summary>
    public static double LowestReference(List<Stretch> stretches, double first)
    {
        foreach (var stretch in stretches)
        {
            foreach (var change in stretch.Changes)
            {
                first = change is { Setting: Setting.Reference, Value: > 1e-9 } ? Math.Min(first, change.Value) : first;
            }
        }

        return first;
    }

    private static void Check(Change change, int phases, bool closedLoop)
    {
        Require.NotNegative(change.Ramp.Value, "time of a ramp");
        Require.That(
            change.Phase is null || (change.IsPerPhase && change.Phase >= 0 && change.Phase < phases),
            "A change names a phase that the converter lacks, or a phase for a value that all share.");
        if (change.Setting == Setting.Reference)
        {
            Require.That(closedLoop, "Only a scenario with a controller can set the reference.");
            Require.NotNegative(change.Value, "reference");
        }
        else if (change.Setting == Setting.Duty)
        {
            Require.That(!closedLoop, "A scenario with a controller cannot set the duty.");
            Require.Fraction(change.Value, "duty");
        }
    }
}
