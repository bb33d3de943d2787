using System.Text;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Tests;

/// <summary>Files in memory, laid over tests/designs, so that a test's design can import those.</summary>
internal sealed class Workbench : IFileReader
{
    public const string Main = "main.ctl";

    private readonly Dictionary<string, string> _files = [];

    public string this[string name]
    {
        get => _files[Repository.Design(name)];
        set => _files[Repository.Design(name)] = value;
    }

    public static DesignResult Compile(string text) => new Workbench { [Main] = text }.Run();

    public DesignResult Run(string name = Main, LockMode mode = LockMode.Use) =>
        DesignCompiler.Compile(Repository.Design(name), this, new CompileOptions { Lock = mode });

    public Stream? Open(string path) =>
        _files.TryGetValue(path, out var text)
            ? new MemoryStream(Encoding.UTF8.GetBytes(text))
            : File.Exists(path) ? File.OpenRead(path) : null;
}

internal static class ResultAssertions
{
    public static DesignResult Passing(this DesignResult result)
    {
        Assert.True(result.Outcome == Outcome.Passed, Describe(result));
        return result;
    }

    public static Diagnostic Only(this DesignResult result, string id)
    {
        Assert.True(
            result.Diagnostics.Count(diagnostic => diagnostic.Id == id) == 1, $"Expected one {id}, got:\n{Describe(result)}");
        return result.Diagnostics.Single(diagnostic => diagnostic.Id == id);
    }

    public static ControllerResult Controller(this DesignResult result, string name) =>
        result.Controllers.Single(c => c.Name == name);

    public static string Describe(this DesignResult result) => string.Concat(result.Diagnostics.Select(d =>
        $"{Path.GetFileName(d.Location.File)}({d.Location.Line},{d.Location.Column}): {d.Severity} {d.Id}: {d.FullMessage}\n"));
}
