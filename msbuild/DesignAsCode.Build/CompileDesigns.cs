using Microsoft.Build.Framework;

namespace DesignAsCode.Build;

/// <summary>
/// The gate. It runs on every build: it compiles the designs that changed, reports the findings of all of them,
/// and publishes code for those that pass.
/// </summary>
public sealed class CompileDesigns : Microsoft.Build.Utilities.Task, ICancelableTask, IDisposable
{
    private readonly CancellationTokenSource _cancellation = new();

    public ITaskItem[] Designs { get; set; } = [];

    [Required]
    public string Project { get; set; } = "";

    /// <summary>The full path of <c>ctl.dll</c>.</summary>
    [Required]
    public string Compiler { get; set; } = "";

    [Required]
    public string DotNet { get; set; } = "";

    /// <summary>Shared by all frameworks and configurations, so that a design is synthesised once for them all.</summary>
    [Required]
    public string CacheFolder { get; set; } = "";

    [Required]
    public string Ledger { get; set; } = "";

    [Required]
    public string ModelFolder { get; set; } = "";

    [Required]
    public string OutputFolder { get; set; } = "";

    public string Namespace { get; set; } = "";

    public bool Locked { get; set; }

    /// <summary>For an IDE. Only for a build that does not run the C# compiler: its models are not verified.</summary>
    public bool DesignTime { get; set; }

    public bool TreatWarningsAsErrors { get; set; }

    public string NoWarn { get; set; } = "";

    public string WarningsAsErrors { get; set; } = "";

    public string WarningsNotAsErrors { get; set; } = "";

    /// <summary>The project that runs <see cref="ProbeWarnings"/>.</summary>
    public string? WarningProbe { get; set; }

    /// <summary>The files for the source generator.</summary>
    [Output]
    public string[] Models { get; private set; } = [];

    private string ProjectFolder => Path.GetDirectoryName(Project);

    public override bool Execute()
    {
        var policy = new WarningPolicy(BuildEngine, TreatWarningsAsErrors, NoWarn, WarningsAsErrors, WarningsNotAsErrors);
        var findings = new FindingLog(Log, policy);
        try
        {
            var designs = ReadDesigns();
            var cache = new DesignCache(Full(CacheFolder), Full(Compiler), Locked, shapeOnly: false);
            var compiler = new CachedCompiler(Log, BuildEngine, DotNet, Full(Compiler), _cancellation.Token);
            Models = DesignTime ? Outline(designs, cache, compiler) : Verify(designs, cache, compiler, findings, policy);
        }
        catch (Exception e) when (Disk.IsTrouble(e))
        {
            findings.Report(BuildFindings.DiskTrouble(Project, e));
        }
        catch (OperationCanceledException)
        {
            return false;
        }

        return !Log.HasLoggedErrors && !_cancellation.IsCancellationRequested;
    }

    public void Cancel() => _cancellation.Cancel();

    public void Dispose() => _cancellation.Dispose();

    private List<Design> ReadDesigns()
    {
        var designs = new List<Design>();
        foreach (var item in Designs)
        {
            // A file that the default glob found may be listed again with metadata; the later item counts.
            var design = new Design(item, ProjectFolder, Full(OutputFolder), Namespace);
            designs.RemoveAll(d => d.FullPath == design.FullPath);
            designs.Add(design);
        }

        return designs;
    }

    private string[] Verify(
        List<Design> designs, DesignCache cache, CachedCompiler compiler, FindingLog findings, WarningPolicy policy)
    {
        HashSet<string> probed = [];
        while (true)
        {
            List<string> warnings;
            using (Disk.Hold(cache.Folder, _cancellation.Token))
            {
                compiler.Compile(designs, cache, findings.Report);
                warnings = WarningProbe is null ? [] : [.. designs.SelectMany(policy.WarningsOf).Where(probed.Add)];
                if (warnings.Count == 0)
                {
                    return Publish(designs, findings);
                }
            }

            // Another build may have its turn now, so the records are looked up again afterwards.
            policy.ErrorsByCommandLine.UnionWith(ProbeWarnings.Ask(BuildEngine, WarningProbe!, warnings));
            designs.ForEach(design => design.Record = null);
        }
    }

    private string[] Publish(List<Design> designs, FindingLog findings)
    {
        designs.ForEach(findings.Judge);

        var publisher = new Publisher(ProjectFolder, Full(Ledger));
        publisher.FindClashes(designs, findings.Report);
        publisher.Publish(designs);
        var models = new ModelStore(Full(ModelFolder)).PublishVerified(designs);
        if (designs.TrueForAll(d => d.Passed))
        {
            designs.ForEach(Conclude);
        }

        return models;
    }

    /// <summary>Gives an IDE the verified model where there is one, else the bare shape, else the last that it had.</summary>
    private string[] Outline(List<Design> designs, DesignCache verified, CachedCompiler compiler)
    {
        var cache = new DesignCache(Path.Combine(verified.Folder, "design-time"), Full(Compiler), locked: false, shapeOnly: true);
        using var hold = Disk.Hold(cache.Folder, _cancellation.Token);
        foreach (var design in designs)
        {
            design.Record = verified.Find(design) is { Model: not null } record ? record : null;
        }

        compiler.Compile(designs, cache, finding => Log.LogMessage(MessageImportance.Low, "{0}", finding.Text));
        return new ModelStore(Full(ModelFolder)).PublishForDesignTime(designs);
    }

    private void Conclude(Design design)
    {
        if (design.Record!.Lock is { } text)
        {
            Disk.Write(design.LockPath, text);
        }

        Log.LogMessage(MessageImportance.High, "{0} -> {1}", Disk.Relative(ProjectFolder, design.FullPath), design.OutputFolder);
    }

    private string Full(string path) => Disk.Resolve(ProjectFolder, path);
}
