using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Classical;
using DesignAsCode.Control.Loops;
using DesignAsCode.Language.Diagnostics;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>Builds a continuous compensator as an op-amp network of stock parts.</summary>
internal static class NetworkBuild
{
    public static ControllerResult Of(ControllerResult result, Declared.Network asked, List<Diagnostic> diagnostics)
    {
        var rounded = OpAmpNetwork.For(
            result.Designed!.K, asked.R1, asked.Ramp, (ESeries)asked.ResistorSeries, (ESeries)asked.CapacitorSeries);
        if (rounded.Network is not { } network)
        {
            diagnostics.Add(VerdictDiagnostics.NoNetwork(result.Name, rounded.Fault, asked.Location));
            return result;
        }

        List<Component> parts =
            [new("R1", network.R1, "ohm"), new("R2", network.R2, "ohm"), new("C1", network.C1, "F"), new("C2", network.C2, "F")];
        if (network is { R3: { } r3, C3: { } c3 })
        {
            parts.Insert(2, new("R3", r3, "ohm"));
            parts.Add(new("C3", c3, "F"));
        }

        var note = $"Verified as rounded to E{asked.ResistorSeries} resistors and E{asked.CapacitorSeries} capacitors, "
            + $"with an ideal op-amp and a {Format(asked.Ramp, "V")} ramp.";
        return result with { AsBuilt = new Compensator(network.K), Network = parts, Notes = [.. result.Notes, note] };
    }
}
