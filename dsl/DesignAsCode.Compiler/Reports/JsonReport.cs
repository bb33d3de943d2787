using System.Text.Json;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Reports;

/// <summary>The output of <c>ctl --json</c>. Fields may be added under one schema number, but never renamed or removed.</summary>
public static class JsonReport
{
    /// <param name="outputs">The files that the command wrote.</param>
    public static string Write(DesignResult result, IEnumerable<string>? outputs = null) => JsonText.Document(json =>
    {
        json.WriteNumber("schema", 1);
        json.WriteBoolean("passed", result.Outcome == Outcome.Passed);
        json.WriteString("outcome", result.Outcome.Word());
        json.WriteString("design", result.Path);
        json.Objects("diagnostics", result.Diagnostics, WriteDiagnostic);
        json.Objects("plants", result.Plants, WritePlant);
        json.Objects("controllers", result.Controllers, WriteController);
        json.Objects("scenarios", result.Scenarios, WriteScenario);
        json.Strings("outputs", outputs ?? []);
    });

    internal static void WriteDiagnostic(Utf8JsonWriter json, Diagnostic diagnostic)
    {
        json.WriteString("id", diagnostic.Id);
        json.WriteString("severity", diagnostic.Severity.Word());
        json.WriteString("message", diagnostic.FullMessage);
        json.WriteString("nextStep", diagnostic.NextStep);
        WriteLocation(json, diagnostic.Location);
        json.WriteNumber("endLine", diagnostic.Location.EndLine);
        json.WriteNumber("endColumn", diagnostic.Location.EndColumn);
    }

    private static void WriteLocation(Utf8JsonWriter json, Location location)
    {
        json.WriteString("file", location.File);
        json.WriteNumber("line", location.Line);
        json.WriteNumber("column", location.Column);
    }

    private static void WritePlant(Utf8JsonWriter json, PlantResult plant)
    {
        json.WriteString("name", plant.Name);
        json.Object("G", plant.Nominal.G, WriteResponse);
        json.Object("Gv", plant.Nominal.Gv, WriteResponse);
        json.Object("Gi", plant.Nominal.Gi, WriteResponse);
        json.Objects("corners", plant.Corners, WriteOperatingPoint);
        json.Strings("notes", plant.Notes);
    }

    private static void WriteOperatingPoint(Utf8JsonWriter json, Corner corner)
    {
        json.WriteString("name", corner.Name);
        json.Number("duty", corner.Duty);
        json.WriteBoolean("discontinuous", corner.IsDiscontinuous);
    }

    private static void WriteResponse(Utf8JsonWriter json, Response response)
    {
        if (response is TransferFunction model)
        {
            json.Numbers("numerator", model.Numerator.ToFalling());
            json.Numbers("denominator", model.Denominator.ToFalling());
            json.Number("delaySeconds", model.Delay);
            return;
        }

        json.WriteNull("numerator");
        json.WriteNull("denominator");
        json.Number("points", (response as Sweep)?.Omegas.Count);
        json.Number("fromHz", Vocabulary.Hertz(response.Band.From));
        json.Number("toHz", Vocabulary.Hertz(response.Band.To));
    }

    private static void WriteController(Utf8JsonWriter json, ControllerResult controller)
    {
        json.WriteString("name", controller.Name);
        json.WriteString("origin", controller.Origin.Word());
        json.WriteBoolean("stable", controller.IsStable);
        json.Number("gamma", controller.Gamma?.Value);
        json.Number("gammaK", controller.GammaK);
        json.Number("gammaQ", controller.GammaQ);
        WriteCompensator(json, controller.Shown());
        json.Object("asBuilt", controller.AsBuilt, WriteCompensator);
        json.Number("phaseMarginDeg", controller.PhaseMargin?.Value);
        json.Number("gainMarginDb", controller.GainMargin?.Value);
        json.Number("delayMarginSeconds", controller.DelayMargin?.Value);
        json.Number("crossoverHz", controller.Crossover?.Value);
        json.Number("peakS", controller.PeakS?.Value);
        json.Number("peakT", controller.PeakT?.Value);
        json.Number("integralGain", controller.IntegralGain);
        json.Number("sampleRateHz", controller.Timing.SampleRate);
        json.Number("delaySeconds", controller.Timing.Delay);
        json.WriteNumber("rounds", controller.Rounds.Count);
        json.Object("worst", () =>
        {
            json.Object("gamma", controller.Gamma, WriteWorst);
            json.Object("phaseMargin", controller.PhaseMargin, WriteWorst);
            json.Object("gainMargin", controller.GainMargin, WriteWorst);
            json.Object("delayMargin", controller.DelayMargin, WriteWorst);
            json.Object("peakS", controller.PeakS, WriteWorst);
            json.Object("peakT", controller.PeakT, WriteWorst);
        });
        json.Objects("bounds", controller.Bounds, WriteBound);
        json.Objects("checks", controller.Checks, WriteCheck);
        json.Objects("corners", controller.Corners, WriteLoop);
        json.Objects("network", controller.Network, WriteComponent);
        json.Strings("notes", controller.Notes);
    }

    private static void WriteCompensator(Utf8JsonWriter json, Compensator? compensator)
    {
        json.Object<Response>("K", compensator?.K, WriteResponse);
        json.Object<Response>("Q", compensator?.Observer?.Q, WriteResponse);
        json.Object<Response>("inverseModel", compensator?.Observer?.InverseModel, WriteResponse);
    }

    private static void WriteWorst(Utf8JsonWriter json, Worst worst)
    {
        json.WriteString("corner", worst.Corner);
        json.Number("frequencyHz", Vocabulary.Hertz(worst.Omega));
    }

    private static void WriteBound(Utf8JsonWriter json, BoundResult bound)
    {
        json.WriteString("text", bound.Text);
        json.Number("value", bound.Achieved.Value);
        json.Number("limit", bound.Limit);
        WriteWorst(json, bound.Achieved);
    }

    private static void WriteCheck(Utf8JsonWriter json, Check check)
    {
        json.WriteString("figure", check.Figure);
        json.WriteString("unit", check.Unit);
        json.Number("min", check.Min);
        json.Number("max", check.Max);
        json.Number("achieved", check.Achieved);
        json.Number("slack", check.Slack);
        json.WriteBoolean("holds", check.Holds);
        json.WriteBoolean("preference", check.IsPreference);
        json.WriteString("where", check.Where);
        WriteLocation(json, check.Location);
    }

    private static void WriteLoop(Utf8JsonWriter json, CornerResult loop)
    {
        json.WriteString("name", loop.Corner.Name);
        json.WriteString("stability", loop.Stability.Verdict.Word());
        json.WriteString("evidence", loop.Stability.Evidence);
        json.Number("phaseMarginDeg", loop.Margins?.PhaseDegrees?.Value);
        json.Number("gainMarginDb", loop.Margins?.GainDecibels?.Value);
        json.Number("delayMarginSeconds", loop.Margins?.DelaySeconds?.Value);
        json.Numbers("crossoversHz", [.. (loop.Margins?.Crossovers ?? []).Select(Vocabulary.Hertz)]);
    }

    private static void WriteComponent(Utf8JsonWriter json, Component part)
    {
        json.WriteString("name", part.Name);
        json.Number("value", part.Value);
        json.WriteString("unit", part.Unit);
    }

    private static void WriteScenario(Utf8JsonWriter json, ScenarioResult scenario)
    {
        json.WriteString("name", scenario.Name);
        json.WriteString("controller", scenario.Controller);
        json.WriteString("converter", scenario.Converter);
        json.WriteString("model", scenario.IsSwitching ? "switching" : "averaged");
        json.WriteNumber("corners", scenario.Corners);
        json.Objects("events", scenario.Events, WriteEvent);
        json.Objects("checks", scenario.Checks, WriteCheck);
    }

    private static void WriteEvent(Utf8JsonWriter json, EventResult happening)
    {
        json.Number("time", happening.Time);
        json.WriteString("label", happening.Label);
        json.Number("overshootPercent", happening.OvershootPercent);
        json.Number("deviationPercent", happening.DeviationPercent);
        json.Number("settlingSeconds", happening.SettlingSeconds);
        json.WriteBoolean("neverSettles", happening.SettlingSeconds is { } seconds && !double.IsFinite(seconds));
        json.Number("steadyErrorPercent", happening.SteadyErrorPercent);
        json.Number("finalVolts", happening.FinalVolts);
        json.Number("rippleVolts", happening.RippleVolts);
        json.Number("peakAmps", happening.PeakAmps);
    }
}
