using System.Text.Json.Nodes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using DesignAsCode.Benchmarks;
using static DesignAsCode.Language.Text.Engineering;

// Times our work and its baselines in one run, and prints the table of docs/performance.md.
var config = DefaultConfig.Instance
    .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(5).WithIterationCount(10))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath(Repository.PathOf("artifacts/benchmarks"));
var reference = Repository.PathOf("tests/reference");
List<string> rows = ["| Work | Ours | Against | Ratio |", "|---|---|---|---|"];

var wholeBaseline = 0.0;
foreach (var report in BenchmarkRunner.Run<Synthesis>(config).Reports)
{
    var name = Problem(report) switch { "Ideal" => "identified", "Delayed" => "identified-delay", _ => "components" };
    var (whole, run) = Timing.Of(reference, "/usr/bin/python3", "ccp_baseline.py", name);
    var baseline = JsonNode.Parse(run.Output)!;
    var (solver, gamma) = ((double)baseline["solverSeconds"]!, (double)baseline["gamma"]!);
    var ours = Workload.FourBounds(Problem(report)).Compile().Controllers[0].Gamma!.Value;
    wholeBaseline = name == "components" ? whole : wholeBaseline;
    Faster($"`{Problem(report)}`, warm", Seconds(report), solver, $", gamma {ours:F4}", $" in CVXOPT, gamma {gamma:F4}");
}

var simulation = BenchmarkRunner.Run<Simulation>(config).Reports;
var ngspice = Timing.Medians(3, () => Timing.Of(reference, "ngspice", "-b", "ibc-ccm.cir").Seconds)[0];
Faster("0.3 s of switching simulation", Seconds(simulation[0]), ngspice, "", " in ngspice");

var corners = BenchmarkRunner.Run<Corners>(config).Reports;
var points = BenchmarkRunner.Run<DataPoints>(config).Reports;
Grows("90 corners against 9", corners[1], corners[0]);
Grows("900 corners against 90", corners[2], corners[1]);
Grows("10,000 measured points against 1,000", points[1], points[0]);
Grows("3 s of simulation against 0.3 s", simulation[1], simulation[0]);

using (var installed = new Installation())
{
    var components = Workload.FourBounds("Components");
    var cold = Timing.Medians(9, () => installed.Check(components))[0];
    Faster("`ctl check` of `Components`, cold", cold, wholeBaseline, "", " for the baseline's process");
    var unchanged = Timing.Medians(21, installed.BuildUnchanged, installed.BuildWithNoDesign);
    Slower("`dotnet build`, nothing changed", unchanged[0], unchanged[1], "", " with no design");
    var edited = Timing.Medians(9, installed.BuildAfterDesignEdit, installed.BuildAfterCodeEdit);
    Slower("`dotnet build` after an edit to `regulator.ctl`", edited[0], edited[1], "", " after an edit to C#");
    rows.Add($"| Peak memory of `ctl build regulator.ctl` | {Timing.Medians(3, installed.BuildMegabytes)[0]:F0} MB | | |");
}

Console.WriteLine($"\n{string.Join('\n', rows)}");

void Faster(string work, double ours, double other, string ourNote, string otherNote) =>
    rows.Add($"| {work} | {Format(ours, "s", 3)}{ourNote} | {Format(other, "s", 3)}{otherNote} | {Number(other / ours, 3)} times faster |");

void Slower(string work, double ours, double other, string ourNote, string otherNote) =>
    rows.Add($"| {work} | {Format(ours, "s", 3)}{ourNote} | {Format(other, "s", 3)}{otherNote} | {ours / other:F2} times as long |");

void Grows(string work, BenchmarkReport large, BenchmarkReport small) =>
    Slower(work, Seconds(large), Seconds(small), Allocated(large), Allocated(small));

static string Problem(BenchmarkReport report) => (string)report.BenchmarkCase.Parameters[0].Value;

static double Seconds(BenchmarkReport report) => report.ResultStatistics!.Median * 1e-9;

static string Allocated(BenchmarkReport report) =>
    $", {Number(report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value / 1e6, 2)} MB allocated";
