using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>
/// One set of coefficients, built, verified and simulated. Every controller passes through here, whatever its origin.
/// </summary>
internal sealed record Candidate(
    ControllerResult Result, IReadOnlyList<ScenarioOutcome> Scenarios, IReadOnlyList<Diagnostic> Diagnostics)
{
    public static Candidate None(ControllerSetup setup, Origin origin, params IReadOnlyList<Diagnostic> why) =>
        new(new(setup.Name, setup.Source.Location, origin, setup.Timing, null), [], why);

    public static Candidate Assess(
        ControllerSetup setup, Compensator designed, Origin origin, IReadOnlyList<ScenarioPlan> plans, CompileOptions options)
    {
        List<Diagnostic> diagnostics = [];
        var result = Build(setup, new(setup.Name, setup.Source.Location, origin, setup.Timing, designed), diagnostics);
        if (result.AsBuilt is null)
        {
            return new(result, [], diagnostics);
        }

        options.Progress?.Invoke($"Verifying {setup.Name}");
        var loop = new LoopVerification(setup, designed, result.AsBuilt, options.Cancellation);
        var checks = setup.Demands.Select(demand => LoopChecks.Judge(setup.Name, demand, loop));
        result = loop.Describe(result) with { Checks = [.. checks] };
        diagnostics.AddRange(LoopVerdicts.Of(setup, result, loop));

        // An unstable loop has failed already, and its waveforms would only bury the cause.
        var scenarios = loop.IsStable ? plans.Select(plan => ScenarioRunner.Run(plan, new Drive(result), options)).ToList() : [];
        return new(result, scenarios, diagnostics);
    }

    /// <summary>What ships: float32 code, an op-amp network of stock parts, or else the design itself.</summary>
    private static ControllerResult Build(ControllerSetup setup, ControllerResult result, List<Diagnostic> diagnostics)
    {
        result = result with { Board = setup.Board, Output = setup.Output, Notes = [.. setup.Notes, .. LoopNotes.Of(setup)] };
        if (setup.Timing.SampleRate is { } rate)
        {
            return AsCode(setup, result, rate, diagnostics);
        }

        return setup.Source.Network is { } network
            ? NetworkBuild.Of(result, network, diagnostics)
            : result with { AsBuilt = result.Designed };
    }

    private static ControllerResult AsCode(
        ControllerSetup setup, ControllerResult result, double sampleRate, List<Diagnostic> diagnostics)
    {
        var built = DigitalController.Realise(
            result.Designed!, sampleRate, setup.Output.Min, setup.Output.Max, result.Location, setup.HighestVolts);
        diagnostics.AddRange(built.Diagnostics);
        if (built.Value is not { } digital)
        {
            return result;
        }

        var largestDcGain = setup.Corners
            .Select(corner => (corner.Plant.G as TransferFunction)?.At(0).Magnitude)
            .Where(gain => gain < double.PositiveInfinity)
            .Max();
        diagnostics.AddRange(setup.Board?.Check(digital, largestDcGain) ?? []);
        var cost = FirmwareFiles.CostNote(digital, setup.Board);
        return result with { Digital = digital, AsBuilt = digital.AsBuilt, Notes = [.. result.Notes, cost] };
    }
}
