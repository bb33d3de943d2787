using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using DesignAsCode.Compiler.Search;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Locking;

/// <summary>
/// A hash of what a controller is synthesised from. It covers what the design says, and nothing that the compiler derives
/// from it, so it is the same on every machine and in every release. Names, comments, layout and the choice of prefixes are
/// not in it. The text that is hashed is a stored format: a new setting may add to it only when a design uses that setting.
/// </summary>
internal sealed class DesignHash(Design design, IFileReader files)
{
    private readonly Dictionary<Controllable, string> _plants = [];

    public static string Of(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public string Of(Controller controller)
    {
        var steering = design.Scenarios
            .Where(scenario => controller.Method is ControllerMethod.Synthesised && Steers(scenario))
            .SelectMany(scenario => scenario.Runs.Where(run => run.Controller == controller).Select(run => Text(scenario, run)))
            .ToList();
        var target = design.Targets.FirstOrDefault(target => target.Controller == controller);
        return Of(Node(
            "controller",
            Text(controller.Method),
            List(controller.Plants.Select(Text)),
            controller.SampleRate?.Value,
            controller.Delay?.Value,
            controller.Observer is { } o ? Node("observer", o.Order, Text(o.Q), Text(o.Model), o.Rolloff?.Value) : null,
            controller.Network is { } n ? Node("network", n.ResistorSeries, n.CapacitorSeries, n.R1, n.Ramp) : null,
            Set(controller.Minimize.Select(Text)),
            List(controller.Requirements.Select(Text)),
            target is null ? null : Node("target", target.Name, target.Pwm.Count, target.Clock?.Value),
            steering.Count == 0 ? null : Node(
                "steering",
                Set(steering),
                controller.Output?.Value.Min,
                controller.Output?.Value.Max,
                target?.SensorGain.Value)))[..32];
    }

    private static bool Steers(Scenario scenario) =>
        scenario.Requirements.Concat(scenario.Events.SelectMany(happening => happening.Requirements)).Any(TimeSteering.Steers);

    private static string Text(ControllerMethod method) => method switch
    {
        ControllerMethod.Synthesised s => Node(
            "synthesised", s.Zeros, s.Poles, s.MinDamping, s.MinZeroDamping, s.PoleLimit?.Value,
            s.Grid is { } g ? Node("grid", g.From, g.To, g.Points, g.Risk, g.Confidence) : null),
        ControllerMethod.KFactor k =>
            Node("kfactor", k.Type, k.Crossover.Value, k.PhaseMargin?.Value, k.Boost?.Value, k.Gain?.Value),
        _ => throw new ArgumentException("A given controller is its own record.", nameof(method)),
    };

    private string Text(Controllable plant) => _plants.TryGetValue(plant, out var hash) ? hash : _plants[plant] = Of(plant switch
    {
        Converter c => Node("converter", Text(c.Nominal), Set(c.Variations.Select(Text))),
        FormulaPlant p => Node("plant", Text(p.G), Text(p.Gv), Text(p.Gi), p.UnstablePoles?.Value),
        ArmaxPlant a => Node(
            "armax", a.Source is null ? Text(a.Record!) : Text(a.Source.Nominal),
            a.Order?.Value, a.Samples?.Value, a.Seed, a.Noise?.Value, a.SampleRate?.Value, a.Amplitude?.Value),
        _ => throw new ArgumentOutOfRangeException(nameof(plant)),
    });

    private static string Text(Circuit c) => Node(
        "circuit", c.Topology, c.Rectifier, c.Vin, c.Vout, c.Load.Kind, c.Load.Value,
        Numbers(c.Inductance), Numbers(c.InductorResistance), Numbers(c.SwitchResistance),
        c.Capacitance, c.CapacitorEsr, c.SwitchingFrequency, c.DiodeDrop, c.TurnsRatio);

    private static string Text(Variation variation) => Node("vary", variation.IsRange, Set(variation.Values.Select(Text)));

    private static string Text(Setting setting) => Node("set", setting.Parameter, setting.LoadKind, Numbers(setting.Values));

    private string Text(Peak peak) => Node("peak", Text(peak.Formula), peak.From, peak.To);

    private string Text(Requirement r) =>
        Node("require", r.Figure, r.Peak is null ? null : Text(r.Peak), r.Min, r.Max, r.IsRelative, r.IsPreference);

    private string Text(Scenario s, ScenarioRun run) => Node(
        "scenario", Text(run.Converter), s.Model, s.Start, s.Duration.Value, s.SettlingBand.Value, s.SettlingBand.IsRelative,
        List(s.Events.Select(Text)),
        Steering(s.Requirements),
        s.Noise is { } noise ? Node("noise", noise.Rms, Text(noise.Shape), noise.Seed) : null,
        s.AdcStep?.Value,
        s.PwmStep?.Value);

    private string Text(ScenarioEvent e) =>
        Node("at", e.Time, Set(e.Changes.Select(c => Node("change", Text(c.Setting), c.RampTime))), Steering(e.Requirements));

    private string Steering(IEnumerable<Requirement> requirements) => Set(requirements.Where(TimeSteering.Steers).Select(Text));

    private string? Text(Expression? expression) => expression switch
    {
        null => null,
        Expression.Number number => Word(number.Value),
        Expression.Laplace => "s",
        Expression.Binary binary => Node("binary", binary.Operator, Text(binary.Left), Text(binary.Right)),
        Expression.Power power => Node("power", Text(power.Base), power.Exponent),
        Expression.Delay delay => Node("delay", delay.Seconds),
        Expression.Signal signal => Node("signal", signal.Name),
        Expression.Member member => Node("member", Text(member.Owner), member.Name),
        Expression.Measured measured => Text(measured.File),
        Expression.Fit fit => Node("fit", Text(fit.Response), fit.Order),
        Expression.MinimumPhase mirror => Node("minimum_phase", Text(mirror.Response)),
        Expression.Tustin tustin => Node("tustin", Text(tustin.Response), tustin.SampleRate),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private string Text(DataFile file) => Node("data", ContentOf(file.Path), Set(file.Arguments.Select(Text)));

    private static string Text(Argument a) =>
        a.Kind == ArgumentKind.Number ? Node(a.Name, a.Number, a.Unit) : Node(a.Name, a.Text);

    /// <summary>Without carriage returns, which git adds and removes between machines.</summary>
    private string ContentOf(string path)
    {
        using var stream = files.Open(path) ?? Stream.Null;
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var length)
        {
            var kept = 0;
            foreach (var value in buffer.AsSpan(0, length))
            {
                buffer[kept] = value;
                kept += value == '\r' ? 0 : 1;
            }

            hash.AppendData(buffer, 0, kept);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static string Numbers(IEnumerable<double> values) => List(values.Select(value => Word(value)));

    private static string Set(IEnumerable<string> items) => List(items.Order(StringComparer.Ordinal));

    private static string List(IEnumerable<string> items) => $"[{string.Join(' ', items)}]";

    private static string Node(string name, params object?[] parts) => $"({name} {string.Join(' ', parts.Select(Word))})";

    /// <summary>Twelve digits, so that 5 mH and 5000 uH agree, and so does arithmetic that differs in its last bit.</summary>
    private static string Word(object? part) => part switch
    {
        null => "_",
        double number => (number + 0.0).ToString("E11", CultureInfo.InvariantCulture),
        _ => Convert.ToString(part, CultureInfo.InvariantCulture)!,
    };
}
