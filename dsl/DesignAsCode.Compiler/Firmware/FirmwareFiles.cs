using DesignAsCode.Compiler.Firmware.Exports;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Emit.C;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>The C files of a verified controller.</summary>
internal static class FirmwareFiles
{
    private const string SelfTestSuffix = "_selftest";

    private static readonly string[] Suffixes = [SelfTestSuffix, CoefficientHeader.Suffix, F28335Printer.Suffix, "_board"];

    private static readonly string[] LibraryHeaders =
    [
        "assert", "complex", "ctype", "errno", "features", "fenv", "float", "inttypes", "limits", "locale", "math",
        "setjmp", "signal", "stdarg", "stdbool", "stddef", "stdint", "stdio", "stdlib", "string", "time", "wchar",
    ];

    /// <summary>The controller's header and source first. The same arguments give the same bytes.</summary>
    /// <param name="designPath">Only its file name is written.</param>
    public static IReadOnlyList<GeneratedFile> For(
        ControllerResult result, DigitalController controller, TargetBoard? board, string designPath)
    {
        var module = new CModule(CText.Identifier(result.Name), designPath);
        var printer = new ControllerPrinter(module, controller.Program);
        var description = Description.OfController(result, controller, board, designPath);
        var limits = new ControllerLimits(
            (float)controller.SampleRate, controller.OutputMin, controller.OutputMax, controller.SampleLimit);
        var coefficients = new CoefficientHeader(module, result.Designed ?? controller.AsBuilt, controller.SampleRate);
        List<GeneratedFile> files =
        [
            new($"{module.Stem}.h", printer.Header(description, limits)),
            new($"{module.Stem}.c", printer.Source(description, inRam: board is not null)),
            new($"{module.Stem}{SelfTestSuffix}.c", SelfTestPrinter.Source(module, TestVectors.Of(controller))),
            new($"{module.Stem}{CoefficientHeader.Suffix}.h", coefficients.Print()),
        ];
        if (board is not null)
        {
            var boardPrinter = new F28335Printer(module, board.Setup);
            files.Add(
                new($"{module.Stem}{F28335Printer.Suffix}.h", boardPrinter.Header(Description.OfBoard(result.Name, board))));
            files.Add(new($"{module.Stem}{F28335Printer.Suffix}.c", boardPrinter.Source()));
        }

        return files;
    }

    /// <summary>The operations of a step against the cycle budget, for <see cref="ControllerResult.Notes"/>.</summary>
    public static string CostNote(DigitalController controller, TargetBoard? board) =>
        string.Join(' ', Description.Cost(controller, board));

    /// <summary>
    /// Finds the controllers whose files would overwrite each other, hide a standard header or be refused by Windows.
    /// </summary>
    /// <param name="controllers">Those of one design; the continuous ones write no files.</param>
    public static IReadOnlyList<Diagnostic> Clashes(IEnumerable<Controller> controllers)
    {
        var diagnostics = new List<Diagnostic>();
        var sampled = controllers.Where(c => c.SampleRate is not null).ToList();
        var owners = new Dictionary<string, Controller>();
        foreach (var controller in sampled)
        {
            Array.ForEach(Suffixes, suffix => owners.TryAdd(CText.Identifier(controller.Name) + suffix, controller));
        }

        foreach (var controller in sampled)
        {
            var stem = CText.Identifier(controller.Name);
            if (!owners.TryAdd(stem, controller))
            {
                diagnostics.Add(FirmwareDiagnostics.NameTaken(controller.Location, controller.Name, owners[stem].Name));
            }
            else if (TroubleWith(stem) is { } trouble)
            {
                diagnostics.Add(FirmwareDiagnostics.AwkwardName(controller.Location, controller.Name, stem, trouble));
            }
        }

        return diagnostics;
    }

    private static string? TroubleWith(string stem) => stem switch
    {
        "aux" or "con" or "nul" or "prn" or ['c', 'o', 'm', >= '1' and <= '9'] or ['l', 'p', 't', >= '1' and <= '9'] =>
            "Windows takes for a device",
        _ => LibraryHeaders.Contains(stem) ? "can hide the C library's header of that name" : null,
    };
}
