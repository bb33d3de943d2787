using BenchmarkDotNet.Attributes;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Search;
using DesignAsCode.Language;

namespace DesignAsCode.Benchmarks;

/// <summary>Synthesis and the whole verification of one problem, from its lowered design.</summary>
public class Synthesis
{
    private ControllerSetup _setup = null!;

    [Params("Ideal", "Delayed", "Components")]
    public string Problem { get; set; } = "";

    [GlobalSetup]
    public void Lower()
    {
        var workload = Workload.FourBounds(Problem);
        _setup = LoweredDesign.Of(DesignReader.Read(Workload.Path, workload).Design!, workload, new(), []).Controllers[0];
    }

    [Benchmark]
    public ControllerResult Solve() => new ControllerSearch(_setup, [], new()).Run().Result;
}

/// <summary>The switching simulation with its metrics.</summary>
public class Simulation
{
    private Runtime.Scenario _scenario = null!;
    private Runtime.Converter _converter = null!;

    [Params(0.3, 3.0)]
    public double Seconds { get; set; }

    [GlobalSetup]
    public void Lower()
    {
        var result = Workload.OpenLoop(Seconds).Compile();
        (_scenario, _converter) = (result.Scenarios[0].Scenario!, result.Plants[0].Corners[0].Circuit!);
    }

    [Benchmark]
    public Runtime.ScenarioResult Run() => _scenario.Run(_converter);
}

/// <summary>From text to verdict, by the number of corners.</summary>
public class Corners
{
    private Workload _workload = null!;

    [Params(9, 90, 900)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Write() => _workload = Workload.Corners(Count);

    [Benchmark]
    public DesignResult Compile() => _workload.Compile();
}

/// <summary>From text to verdict, by the number of measured points.</summary>
public class DataPoints
{
    private Workload _workload = null!;

    [Params(1000, 10_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Write() => _workload = Workload.Sweep(Count);

    [Benchmark]
    public DesignResult Compile() => _workload.Compile();
}
