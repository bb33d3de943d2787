using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Tests.Reports;

/// <summary>Results with made-up figures, so that a baseline moves when a report changes and not when the numerics do.</summary>
internal static class Made
{
    /// <summary>Means something to a terminal, HTML, XML, Markdown, a spreadsheet, Spectre, OxyPlot and SARIF.</summary>
    public const string Awkward = "=<script>x&\"'[red]a[/]\u001b[2J\u0007\u202E|*b*`^{2}[l](u)@me";

    private static readonly DiagnosticKind Violated = new("CTL3001", Severity.Error, "A requirement is violated", "Relax it.");
    private static readonly DiagnosticKind Missed = new(
        "CTL3002", Severity.Warning, "A preference is missed", "Relax it, or ignore this.");
    private static readonly DiagnosticKind Unknown = new("CTL1001", Severity.Error, "Unknown name", "Declare it.");

    public static string Folder { get; } = Path.GetFullPath("/designs");

    public static string File { get; } = Path.Combine(Folder, "stage.ctl");

    public static DesignResult Passing(int corners = 3, string name = "Voltage", string label = "load = 20 ohm") =>
        Design([Controller(name, corners)], label);

    public static DesignResult Failing()
    {
        var result = Design([Controller("Voltage", 3, phaseMargin: 44.9996, gain: 1.1)], "load = 20 ohm");
        var run = result.Scenarios[0];
        return result with
        {
            Diagnostics =
            [
                Violated.At(
                    Line(12, "  require phase_margin >= 45 deg"),
                    "phase_margin is 44.9996 deg, under 45 deg.",
                    "Lower the crossover."),
                Missed.At(Line(21, "\tprefer settling_time <= 20 ms"), "The output never settles."),
            ],
            Scenarios =
            [
                run with
                {
                    Events = [run.Events[0], run.Events[1] with { SettlingSeconds = double.PositiveInfinity }],
                    Checks =
                    [
                        .. run.Checks,
                        Limit(run.Checks[0].Subject, "settling_time", "s", 0.02, null, 21) with { IsPreference = true }
                    ],
                },
            ],
        };
    }

    public static DesignResult SideBySide() => Design(
        [Controller("OneDof", 3), Controller("KFactor", 3, 52, 0.7),
            Controller("TwoDof", 3, 61, 0.5), Controller("Aggressive", 3, 46, 1.3)],
        "inductance = Stage.inductance / 2, inductor_resistance = 0.3 ohm");

    public static DesignResult Invalid(string text = "inductanse") => new(
        File,
        [
            Unknown.At(
                new Location(File, 4, 3, 4, 3 + text.Length, $"  {text} = 5 mH"),
                $"There is no field '{text}'.",
                "Did you mean 'inductance'?"),
        ]);

    private static DesignResult Design(ControllerResult[] controllers, string label) => new(File, [])
    {
        Plants = [new PlantResult("Stage", [.. controllers[0].Corners.Select(c => c.Corner)], ["A note on the plant."])],
        Controllers = controllers,
        Scenarios = [.. controllers.Select(c => Scenario(c, label))],
    };

    private static ControllerResult Controller(string name, int count, double phaseMargin = 48.25, double gain = 1)
    {
        var q = TransferFunction.FromFalling([400], [1, 412.5]);
        var k = TransferFunction.FromFalling([900 * gain, 3.6e5 * gain, 3.6e7 * gain], [1, 1.2e4, 1e8, 0]);
        var compensator = new Compensator(k, new Observer(q, TransferFunction.Constant(1 / 200.0)));
        var corners = Enumerable.Range(0, count).Select(n => new CornerResult(
            new Corner($"Stage at vin = {46 + n} V, load = 50 ohm", Plant(1 + 0.3 * n / count), 0.55 - 0.1 * n / count),
            new StabilityProof(
                Stability.Stable,
                "all closed-loop poles are in the left half plane",
                [new(-90, 250), new(-90, -250), new(-60, 0)]),
            new Margins(new(phaseMargin + count - 1 - n, 700), new(9.5, 2500), false, new(1.2e-3, 700), [700]))).ToList();
        var (first, last) = (corners[0].Corner.Name, corners[^1].Corner.Name);
        var sensitivity = new Worst(1.75, 1100, last);
        return new ControllerResult(name, Line(10, "controller"), Origin.Synthesised, LoopTiming.Sampled(1e4), compensator)
        {
            AsBuilt = compensator,
            Corners = corners,
            Gamma = new(1.6 * gain, 300, first),
            GammaK = 1.5,
            GammaQ = 1.6 * gain,
            PhaseMargin = new(phaseMargin, 700, last),
            GainMargin = new(9.5, 2500, first),
            PeakS = sensitivity,
            IntegralGain = 0.36 * gain,
            Bounds =
            [
                new("peak(W3 * T)", new Peak(Signal.T), null, new(1.6 * gain, 300, first)),
                new("peak(S)", new Peak(Signal.S), 2, sensitivity),
            ],
            Checks =
            [
                new(
                    name,
                    "phase_margin",
                    "deg",
                    45,
                    double.PositiveInfinity,
                    phaseMargin,
                    phaseMargin >= 45,
                    false,
                    $"{last}; 111.4 Hz",
                    Line(12, "  require phase_margin >= 45 deg")),
            ],
            Rounds =
                [new(Stage.Feasibility, 0.3), new(Stage.Feasibility, 0), new(Stage.K, 2.4), new(Stage.Q, 1.7), new(Stage.K, 1.6)],
        };
    }

    private static Plant Plant(double gain) => new(TransferFunction.FromFalling([-4400 * gain, 1.7e7 * gain], [1, 140, 8.1e4]));

    private static ScenarioResult Scenario(ControllerResult controller, string label)
    {
        var size = controller.Gamma!.Value;
        double[] time = [.. Enumerable.Range(0, 4000).Select(n => n * 1e-4)];
        double[] output = [.. time.Select(t => 100 - size * Math.Exp(-40 * (t % 0.2)) * Math.Sin(300 * (t % 0.2)))];
        double[] current = [.. time.Select((t, n) => 2 + t + 0.25 * (n % 2))];
        return new ScenarioResult(
            "Steps", controller.Name, "Stage", IsSwitching: true, Corners: 3,
            [
                new(0, "reference = 100 V", size, null, 0.0123, 0.001, 100.001, 0.0313, 2.5),
                new(0.2, label, null, 3 * size, 0.017 / size, 0.02, 99.98, 0.07, 7.25),
            ],
            [Limit($"Steps / {controller.Name}", "deviation", "%", 8, 3 * size, 20)],
            new Waveforms(
                "Stage at vin = 46 V",
                time,
                output,
                [.. time.Select(_ => 100.0)],
                [.. output.Select(v => 1 - 45 / v)],
                [current, current]));
    }

    private static Check Limit(string subject, string figure, string unit, double max, double? achieved, int line) =>
        new(
            subject,
            figure,
            unit,
            double.NegativeInfinity,
            max,
            achieved,
            achieved <= max,
            false,
            "the event at 200 ms",
            Line(line, "require"));

    private static Location Line(int line, string text) =>
        new(File, line, text.Length - text.TrimStart().Length + 1, line, text.Length + 1, text);
}
