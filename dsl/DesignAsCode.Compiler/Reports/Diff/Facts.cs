using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports.Diff;

/// <summary>Lists what a reviewer would want to compare between two versions of a design.</summary>
internal static class Facts
{
    /// <summary>The unit of a value that only orders words, such as "passed" above "failed".</summary>
    public const string Rank = "rank";

    public static List<Fact> Of(DesignResult? result) => result is null ? [] :
    [
        new("Design", "verdict", result.Outcome.Word(), -(int)result.Outcome, Rank, 1, IsHeadline: true),
        .. result.Controllers.SelectMany(OfController),
        .. result.Scenarios.SelectMany(OfScenario),
    ];

    private static IEnumerable<Fact> OfController(ControllerResult controller)
    {
        var subject = $"Controller {controller.Name}";
        var stability = LoopFigure.StabilityOf(controller).Text;
        yield return new(subject, "stability", stability, controller.IsStable ? 1 : 0, Rank, 1, IsHeadline: true);
        yield return new(subject, "corners", Format.Whole(controller.Corners.Count));
        yield return controller.Timing.SampleRate is { } rate
            ? Setting(subject, "sample rate", rate, "Hz")
            : new(subject, "sample rate", "continuous");
        yield return Setting(subject, "loop delay", controller.Timing.Delay, "s");
        yield return new(
            subject, "output limits", $"{Format.Setting(controller.Output.Min)} .. {Format.Setting(controller.Output.Max)}");
        foreach (var figure in LoopFigure.All)
        {
            if (figure.Of(controller) is { } worst)
            {
                var text = figure.Text(controller, worst);
                yield return new(subject, figure.Name, text, worst.Value, figure.Unit, figure.Better, IsHeadline: true);
            }
        }

        var compensator = controller.Shown();
        IEnumerable<Fact> details =
        [
            .. controller.Bounds
                .Where(bound => bound.Text is not ("peak(S)" or "peak(T)"))
                .Select(b => new Fact(subject, b.Text, Format.Figure(b.Achieved.Value), b.Achieved.Value, Better: -1)),
            .. controller.Checks.SelectMany(check => OfCheck(subject, check)),
            .. Coefficients(subject, "K", compensator?.K),
            .. Coefficients(subject, "Q", compensator?.Observer?.Q),
            .. Coefficients(subject, "inverse model", compensator?.Observer?.InverseModel),
            .. controller.Network.Select(part => Setting(subject, part.Name, part.Value, part.Unit)),
        ];
        foreach (var fact in details)
        {
            yield return fact;
        }
    }

    /// <summary>The limit is a fact of its own: a design that passes because a requirement was loosened must show it.</summary>
    private static Fact[] OfCheck(string subject, Check check)
    {
        var name = $"{(check.IsPreference ? "prefer" : "require")} {check.Figure}";
        return
        [
            new(subject, name, RequirementTable.Required(check)),
            new(subject, $"{name}: outcome", check.Holds ? "met" : "missed", check.Holds ? 1 : 0, Rank, 1),
        ];
    }

    private static IEnumerable<Fact> Coefficients(string subject, string name, TransferFunction? system)
    {
        if (system?.Monic() is not { } monic)
        {
            return [];
        }

        return Terms("numerator", monic.Numerator).Concat(Terms("denominator", monic.Denominator));

        IEnumerable<Fact> Terms(string part, Polynomial polynomial) => polynomial.ToFalling().Select((value, k) =>
            new Fact(subject, $"{name} {part} s^{Format.Whole(polynomial.Degree - k)}", Format.Setting(value), value));
    }

    private static IEnumerable<Fact> OfScenario(ScenarioResult run)
    {
        var subject = $"Scenario {run.Title()}";
        foreach (var response in run.Events)
        {
            var at = $"at {Format.Setting(response.Time, "s")}";
            yield return new(subject, at, response.Label);
            foreach (var figure in EventFigure.All)
            {
                if (figure.Of(response) is { } value)
                {
                    // Any change of a coefficient stirs the last digits of every event, which would bury the real changes.
                    var noise = (figure.Better == 0 ? 0.001 : 0.02) * Math.Abs(value) + (figure.Unit == "%" ? 0.02 : 0);
                    yield return new(
                        subject, $"{at}: {figure.Name}", figure.CellOf(response).Text, value, figure.Unit, figure.Better)
                    {
                        Noise = double.IsFinite(noise) ? noise : 0,
                    };
                }
            }
        }

        foreach (var fact in run.Checks.SelectMany(check => OfCheck(subject, check)))
        {
            yield return fact;
        }
    }

    private static Fact Setting(string subject, string name, double value, string unit) =>
        new(subject, name, Format.Setting(value, unit), value, unit);
}
