using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Firmware.Tests.GeneratedC;

/// <summary>Generated files in a scratch folder, and the tools that are run on them.</summary>
internal sealed class CFolder : IDisposable
{
    public static readonly string[] Warnings =
    [
        "-Wall", "-Wextra", "-pedantic", "-Werror", "-Wshadow", "-Wconversion", "-Wdouble-promotion", "-Wfloat-equal",
        "-Wstrict-prototypes", "-Wmissing-prototypes", "-Wundef",
    ];

    private readonly ScratchFolder _folder = new();

    public CFolder(IEnumerable<GeneratedFile> files)
    {
        foreach (var file in files)
        {
            Write(file.Name, file.Text);
        }
    }

    /// <summary>The names of the C sources so far.</summary>
    public List<string> Sources { get; } = [];

    public string PathOf(string name) => _folder.PathOf(name);

    public void Write(string name, string text)
    {
        _folder.Write(name, text);
        if (name.EndsWith(".c", StringComparison.Ordinal))
        {
            Sources.Add(name);
        }
    }

    public ToolRun Try(string program, params string[] arguments) => Tool.Run(_folder.Root, program, arguments);

    /// <summary>Fails the test if the program fails.</summary>
    public ToolRun Run(string program, params string[] arguments)
    {
        var run = Try(program, arguments);
        Assert.True(run.ExitCode == 0, $"{program} exited with {run.ExitCode}:\n{run.All}");
        return run;
    }

    public void Dispose() => _folder.Dispose();
}
