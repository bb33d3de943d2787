using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>A scenario in time, with its controllers overlaid: the whole run, and each event close up.</summary>
internal sealed class WaveformPlots(ScenarioRuns scenario)
{
    private const int MostCloseUps = 18;
    private const int MostNumberedEvents = 40;

    private readonly List<ScenarioResult> _runs = [.. scenario.Runs.Where(run => run.Waveforms is { Time.Length: > 1 })];

    private IEnumerable<Waveforms> Waves => _runs.Select(run => run.Waveforms!);

    private double End => Waves.Max(w => w.Time[^1]);

    public Picture? Whole()
    {
        if (_runs.Count == 0)
        {
            return null;
        }

        var (time, unit) = TimeScale("Time", End);
        var bare = time with { HasLabels = false };
        var output = new Plot(
            bare, Scale.Around("Output (V)", Waves.SelectMany(w => new[] { w.Output, w.Reference })), Plot.Full, 210);
        var duty = new Plot(bare, Scale.Around("Duty", Waves.Select(w => w.Duty), leastSpan: 0.02), Plot.Full, 130);
        var current = new Plot(time, Scale.Around("Inductor current (A)", Waves.SelectMany(w => w.Currents)), Plot.Full, 190);
        MarkEvents([output, duty, current], unit);

        // Side by side, a colour is a controller. Alone, the phases get one each.
        var alone = _runs.Count == 1;
        List<Key> legend = alone ? [] : [.. _runs.Select((run, k) => new Key(run.Controller!, Palette.PenOf(k)))];
        if (Reference(_runs[0].Waveforms!) is { } reference)
        {
            Draw(output, _runs[0].Waveforms!, reference, unit, new Pen(Palette.Ink, 1, IsDashed: true));
            legend.Add(new Key("reference", new Pen(Palette.Ink, 1, IsDashed: true)));
        }

        for (var k = 0; k < _runs.Count; k++)
        {
            var waves = _runs[k].Waveforms!;
            Draw(output, waves, waves.Output, unit, Palette.PenOf(k, 1.3));
            Draw(duty, waves, waves.Duty, unit, Palette.PenOf(k, 1.3));
            for (var phase = 0; phase < (alone ? waves.Currents.Count : Math.Min(1, waves.Currents.Count)); phase++)
            {
                var colour = Palette.Series(alone ? phase : k);
                Draw(current, waves, waves.Currents[phase], unit, new Pen(OxyColor.FromAColor(0xb0, colour), 1.1));
                if (alone && waves.Currents.Count > 1)
                {
                    legend.Add(new Key($"current of phase {Format.Whole(phase + 1)}", new Pen(colour)));
                }
            }
        }

        var corners = _runs.Where(run => run.Corners > 1)
            .Select(run => (alone ? "" : $"{run.Controller}: ") + run.Waveforms!.Corner).ToList();
        var caption = (corners.Count > 0 ? $"At the worst corner ({string.Join("; ", corners)}). " : "")
            + (!alone && Waves.Any(w => w.Currents.Count > 1) ? "The current is that of phase 1. " : "");
        return new Picture(
            "Output, duty and inductor current", [output, duty, current], legend, caption + "Numbers mark the events.");
    }

    public IEnumerable<Picture> CloseUps()
    {
        var events = scenario.Events;
        for (var k = 0; _runs.Count > 0 && events.Count > 1 && k < Math.Min(events.Count, MostCloseUps); k++)
        {
            var start = events[k].Time;
            var available = (k + 1 < events.Count ? events[k + 1].Time : End) - start;
            var settling = _runs.Max(run => k < run.Events.Count ? run.Events[k].SettlingSeconds ?? available : 0);
            var length = Math.Min(available, Math.Max(2 * settling, available / 4));

            // A steady start has nothing to show but ripple, which thinning has turned into a false slow wave.
            if (length > 0 && (start > 0 || settling > 0) && CloseUp(start, length) is { } plot)
            {
                yield return new Picture(
                    $"{Format.Whole(k + 1)}. At {Format.Setting(start, "s")}: {events[k].Label}", [plot], []);
            }
        }
    }

    private static double[]? Reference(Waveforms waves) => waves.HasReference ? waves.Reference : null;

    /// <returns>The axis, and how many seconds make one of its units.</returns>
    private static (Scale Scale, double Unit) TimeScale(string title, double seconds)
    {
        var (unit, name) = seconds >= 1 ? (1, "s") : seconds >= 1e-3 ? (1e-3, "ms") : (1e-6, "\u00B5s");
        return (new Scale($"{title} ({name})", 0, Math.Max(seconds / unit, 1e-6)), unit);
    }

    /// <summary>The points from <paramref name="start"/> on that the plot has room for.</summary>
    private static void Draw(Plot plot, Waveforms waves, double[] values, double unit, Pen pen, double start = 0)
    {
        var (from, to) = Window(waves, start, plot.X.Max * unit);
        var kept = Thinning.Extremes(values, from, to, (int)(1.6 * plot.Width)).ToArray();
        plot.Line(Array.ConvertAll(kept, k => (waves.Time[k] - start) / unit), Array.ConvertAll(kept, k => values[k]), pen);
    }

    private static (int From, int To) Window(Waveforms waves, double start, double length)
    {
        return (First(start), First(start + length * (1 - 1e-9)));

        int First(double time) => Array.BinarySearch(waves.Time, time) is var found && found >= 0 ? found : ~found;
    }

    private Plot? CloseUp(double start, double length)
    {
        var seen = new List<double[]>();
        foreach (var waves in Waves)
        {
            var (from, to) = Window(waves, start, length);
            seen.Add(waves.Output[from..to]);
        }

        if (seen.TrueForAll(values => values.Length < 3))
        {
            return null;
        }

        var (time, unit) = TimeScale("Time after the event", length);
        var first = _runs[0].Waveforms!;
        var middle = Math.Min(Window(first, start, length / 2).To, first.Time.Length - 1);
        var reference = Reference(first)?[middle] ?? double.NaN;
        var leastSpan = 0.002 * Math.Abs(Scale.Extent(seen).Max);
        var plot = new Plot(time, Scale.Around("Output (V)", [.. seen, [reference]], leastSpan), Plot.Third, 170);
        plot.Level(reference, new Pen(Palette.Ink, 1, IsDashed: true));
        for (var k = 0; k < _runs.Count; k++)
        {
            Draw(plot, _runs[k].Waveforms!, _runs[k].Waveforms!.Output, unit, Palette.PenOf(k, 1.3), start);
        }

        return plot;
    }

    private void MarkEvents(Plot[] plots, double unit)
    {
        var events = scenario.Events;
        for (var k = 0; k < events.Count; k++)
        {
            var at = events[k].Time / unit;
            Array.ForEach(plots, plot => plot.Instant(at, new Pen(Palette.Grey, 0.8, IsDashed: true)));
            if (events.Count <= MostNumberedEvents)
            {
                plots[0].Label(at, plots[0].Y.Max, Format.Whole(k + 1), Palette.Ink, align: VerticalAlignment.Top);
            }
        }
    }
}
