using System.CommandLine;
using DesignAsCode.Cli;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Reports;

// The MSBuild entry goes here, before the command line and the display are loaded.
return args is ["msbuild", .. var rest] ? DesignAsCode.Cli.BuildHost.BuildEntry.Run(rest) : Run(args);

static int Run(string[] args)
{
    var file = new Argument<string>("FILE");
    var json = new Option<bool>("--json");
    var output = new Option<string>("--out") { Required = true };
    var build = new Command("build") { file, json, output };
    var parsed = new RootCommand { new Command("check") { file, json }, build }.Parse(args);
    if (parsed.Errors.Count > 0)
    {
        Console.Error.WriteLine(parsed.Errors[0].Message);
        return 2;
    }

    var builds = parsed.CommandResult.Command == build;
    var result = Compilation.Run(Path.GetFullPath(parsed.GetRequiredValue(file)), new DiskReader(), new CompileOptions { KeepWaveforms = builds });
    result = builds ? BuildOutputs.Write(result, Path.GetFullPath(parsed.GetRequiredValue(output))).Result : result;
    Console.Write(parsed.GetValue(json)
        ? JsonReport.Write(result)
        : string.Concat(result.Diagnostics.Select(d => $"{d.Location.File}({d.Location.Line},{d.Location.Column}): {d.Severity.Word()} {d.Id}: {d.FullMessage}\n")) + $"{result.Outcome}\n");
    return (int)result.Outcome;
}
