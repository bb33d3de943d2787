using System.Text;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Html;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Emit.C;

namespace DesignAsCode.Cli.Files;

/// <summary>
/// The output folder of <c>ctl build</c>. It may also hold the user's own sources and the outputs of other designs,
/// so a file is replaced or removed only if its first line says that we generated it.
/// </summary>
internal sealed class BuildFolder(string folder, Outputs outputs)
{
    private readonly string _identity = GeneratedHeader.IdentityOf(outputs.Result.Path);

    private string Design => outputs.Result.Path;

    public void Fill(bool withTraces)
    {
        if (File.Exists(folder))
        {
            outputs.Report(CliDiagnostics.Unwritable(Design, folder, "it is a file, not a folder"));
            return;
        }

        if (!outputs.Try(folder, () => Directory.CreateDirectory(folder)))
        {
            return;
        }

        IReadOnlyList<GeneratedFile> code = [];
        outputs.Try(folder, () => code = DesignCompiler.EmitC(outputs.Result));
        RemoveCodeExcept(code);

        // Every name is looked at before any is written, so that a refusal replaces nothing.
        if (code.All(file => MayReplaceCode(PathOf(file.Name))))
        {
            foreach (var file in code.TakeWhile(_ => outputs.Result.Outcome == Outcome.Passed))
            {
                outputs.Write(PathOf(file.Name), () => file.Text);
            }
        }

        if (withTraces)
        {
            WriteTraces(PathOf($"{BuildOutputs.Stem(outputs.Result)}.traces"));
        }

        var report = PathOf(BuildOutputs.ReportName(outputs.Result));
        if (MayReplace(report, HtmlReport.FirstLine))
        {
            outputs.Write(report, () => HtmlReport.Write(outputs.Result));
        }
    }

    public void WithdrawIfFailed()
    {
        if (outputs.Result.Outcome != Outcome.Passed && outputs.Written.Exists(IsCode))
        {
            RemoveCodeExcept([]);
        }
    }

    private static bool IsCode(string path) => Path.GetExtension(path) is ".c" or ".h";

    /// <summary>Null if there is nothing to lose: no file, or an empty one.</summary>
    private static string? FirstLine(string path)
    {
        try
        {
            if (new FileInfo(path) is not { Exists: true, Length: > 0 })
            {
                return null;
            }

            using var reader = new StreamReader(path, Encoding.UTF8);
            var start = new char[2048];
            return new string(start, 0, reader.ReadBlock(start)).Split('\n')[0];
        }
        catch (Exception e) when (FileTrouble.Is(e))
        {
            return "";
        }
    }

    private string PathOf(string name) => Path.Combine(folder, name);

    private bool MayReplace(string path, string ourStart)
    {
        var isOurs = FirstLine(path)?.StartsWith(ourStart, StringComparison.Ordinal) ?? true;
        if (!isOurs)
        {
            outputs.Report(CliDiagnostics.NotOurs(Design, path));
        }

        return isOurs;
    }

    private bool MayReplaceCode(string path)
    {
        var owner = FirstLine(path) is { } line ? GeneratedHeader.DesignOf(line) : _identity;
        if (owner != _identity)
        {
            outputs.Report(
                owner is null ? CliDiagnostics.NotOurs(Design, path) : CliDiagnostics.FromAnotherDesign(Design, path, owner));
        }

        return owner == _identity;
    }

    private void RemoveCodeExcept(IReadOnlyList<GeneratedFile> kept) =>
        Remove(folder, kept, path => IsCode(path) && GeneratedHeader.DesignOf(FirstLine(path) ?? "") == _identity);

    private void WriteTraces(string traces)
    {
        var files = Traces.Files(outputs.Result);
        Remove(traces, files, path => Path.GetExtension(path) == ".csv" && IsTrace(path));
        foreach (var file in files)
        {
            var path = Path.Combine(traces, file.Name);
            outputs.Write(MayReplace(path, Traces.HeaderStart) ? path : null, () => file.Text);
        }

        // A copy that the user kept under another name starts the same way, but is not called Scenario-Controller.csv.
        static bool IsTrace(string path) =>
            Traces.IsName(Path.GetFileName(path))
                && FirstLine(path)?.StartsWith(Traces.HeaderStart, StringComparison.Ordinal) == true;
    }

    private void Remove(string from, IReadOnlyList<GeneratedFile> kept, Predicate<string> isOurs)
    {
        string[] present = [];
        outputs.Try(Path.Combine(from, "*"), () => present = Directory.Exists(from) ? Directory.GetFiles(from) : []);
        foreach (var path in present.Order(StringComparer.Ordinal))
        {
            if (kept.All(file => file.Name != Path.GetFileName(path)) && isOurs(path)
                && outputs.Try(path, () => File.Delete(path)))
            {
                outputs.Written.Remove(path);
            }
        }
    }
}
