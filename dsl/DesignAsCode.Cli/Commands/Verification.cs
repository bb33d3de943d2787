using DesignAsCode.Cli.Display;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Html;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Cli.Commands;

internal enum Purpose
{
    Check,
    Build,
    Update,
}

/// <summary>Compiles one design, writes what was asked for, and shows the result. All paths are full.</summary>
internal sealed record Verification(Host Host, Purpose Purpose, string Design)
{
    public LockMode Lock { get; init; }

    public bool AsJson { get; init; }

    public bool IsQuiet { get; init; }

    public bool WarningsAsErrors { get; init; }

    public bool WithTraces { get; init; }

    /// <summary>Where a build puts its outputs.</summary>
    public string? Folder { get; init; }

    public string? Report { get; init; }

    public string? JUnit { get; init; }

    public string? Sarif { get; init; }

    /// <returns>The exit code.</returns>
    public int Run(DiskReader files)
    {
        Outputs outputs;
        using (var progress = new ProgressLine(Host.Error))
        {
            var options = new CompileOptions
            {
                Lock = Lock,
                KeepWaveforms = Purpose == Purpose.Build || Report is not null,
                Progress = progress.Report,
                Cancellation = Host.Cancellation,
            };
            outputs = new Outputs(Compilation.Run(Design, files, options, WarningsAsErrors), files);
            Host.Cancellation.ThrowIfCancellationRequested();
            progress.Report("Writing");
            Write(outputs);
        }

        Show(outputs.Result, outputs.Written);
        return (int)outputs.Result.Outcome;
    }

    /// <summary>
    /// Anything here can still fail the build, so the C is withdrawn and the lock file settled only at the end.
    /// </summary>
    private void Write(Outputs outputs)
    {
        var folder = Folder is null ? null : new BuildFolder(Folder, outputs);
        folder?.Fill(WithTraces);
        outputs.Write(Report, () => HtmlReport.Write(outputs.Result));
        outputs.Write(JUnit, () => JUnitReport.Write(outputs.Result, Host.Folder));
        outputs.Write(Sarif, () => SarifReport.Write(outputs.Result, Host.Folder));
        folder?.WithdrawIfFailed();
        if (Purpose != Purpose.Check)
        {
            outputs.WriteLockFile(isTheGoal: Purpose == Purpose.Update);
        }
    }

    private void Show(DesignResult result, List<string> written)
    {
        if (AsJson)
        {
            Host.Output.Raw.Write(JsonReport.Write(result, written));
            return;
        }

        if (!IsQuiet && result.Outcome != Outcome.BadInput)
        {
            ResultView.WriteTables(Host.Output, result);
        }

        if (Purpose == Purpose.Update && result.Outcome == Outcome.Passed && !written.Contains(result.LockPath))
        {
            Host.Output.Line(
                result.LockText is null
                    ? "No controller is synthesised, so there is nothing to lock."
                    : "The lock file is unchanged.");
        }

        ResultView.WriteVerdict(Host, result, IsQuiet ? [] : written);
    }
}
