using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Reports.Html;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Cli.Files;

/// <summary>What a build produces, for <c>ctl build</c> and MSBuild alike.</summary>
internal static class BuildOutputs
{
    /// <summary>The C, if the design passed, and the report.</summary>
    public static IReadOnlyList<GeneratedFile> Files(DesignResult result) =>
        [.. DesignCompiler.EmitC(result), new(ReportName(result), HtmlReport.Write(result))];

    public static string ReportName(DesignResult result) => $"{Stem(result)}.html";

    public static string Stem(DesignResult result) =>
        Path.GetFileNameWithoutExtension(result.Path) is { Length: > 0 } stem ? stem : "design";
}
