using System.CommandLine;
using DesignAsCode.Compiler;
using static DesignAsCode.Cli.Commands.CommandLine;

namespace DesignAsCode.Cli.Commands;

/// <summary>The options of <c>check</c>, <c>build</c> and <c>update</c>, which differ only in what they write.</summary>
internal sealed class VerifyCommands
{
    private readonly Argument<string> _file = new("file") { Description = "The design, a .ctl file." };
    private readonly Option<bool> _json = Flag("--json", "Print the result as JSON, and nothing else on standard output.");
    private readonly Option<bool> _quiet = Flag("--quiet", "Print only diagnostics and the verdict.", "-q");
    private readonly Option<bool> _strict = Flag("--warnings-as-errors", "Fail on a warning too, such as a missed 'prefer'.");
    private readonly Option<bool> _locked = Flag("--locked", "Fail if the lock file is missing or out of date. For CI.");
    private readonly Option<bool> _watch =
        Flag("--watch", "Check again when the design, an import or a data file changes.", "-w");
    private readonly Option<bool> _traces = Flag("--traces", "Also write each scenario's waveforms as CSV.");
    private readonly Option<string> _out = new("--out", "-o")
    {
        Description = "The folder for the C and the report.",
        HelpName = "folder",
        Required = true,
    };
    private readonly Option<string> _report = File("--report", "Write the HTML report here.");
    private readonly Option<string> _junit = File("--junit", "Write the requirements here as JUnit XML.");
    private readonly Option<string> _sarif = File("--sarif", "Write the diagnostics here as SARIF.");

    public static Command Check(Host host)
    {
        var o = new VerifyCommands();
        const string Description = "Synthesise, verify and simulate a design. Writes nothing unless asked.";
        return o.Create(host, Purpose.Check, new("check", Description)
        {
            o._file, o._json, o._quiet, o._strict, o._locked, o._watch, o._report, o._junit, o._sarif,
        });
    }

    public static Command Build(Host host)
    {
        var o = new VerifyCommands();
        const string Description = "Check a design and write its report; on a pass, also its C and lock file.";
        return o.Create(host, Purpose.Build, new("build", Description)
        {
            o._file, o._out, o._json, o._quiet, o._strict, o._locked, o._traces, o._junit, o._sarif,
        });
    }

    public static Command Update(Host host)
    {
        var o = new VerifyCommands();
        const string Description = "Synthesise a design afresh and, if it passes, rewrite its lock file.";
        return o.Create(host, Purpose.Update, new("update", Description)
        {
            o._file, o._json, o._quiet, o._strict, o._report,
        });
    }

    private static Option<string> File(string name, string description) =>
        new(name) { Description = description, HelpName = "file" };

    private Command Create(Host host, Purpose purpose, Command command)
    {
        command.SetAction(parsed => Run(host, purpose, parsed));
        return command;
    }

    private int Run(Host host, Purpose purpose, ParseResult parsed)
    {
        var verification = new Verification(host, purpose, host.Resolve(parsed.GetRequiredValue(_file)))
        {
            Lock = purpose == Purpose.Update ? LockMode.Update : Has(_locked) ? LockMode.Locked : LockMode.Use,
            AsJson = Has(_json),
            IsQuiet = Has(_quiet),
            WarningsAsErrors = Has(_strict),
            WithTraces = Has(_traces),
            Folder = PathOf(_out),
            Report = PathOf(_report),
            JUnit = PathOf(_junit),
            Sarif = PathOf(_sarif),
        };
        if (Has(_watch) && Has(_json))
        {
            throw new RefusalException(
                CliDiagnostics.Usage("--json prints one result, and --watch never ends.", "Leave one of them out."));
        }

        return Has(_watch) ? Watch.Run(host, verification.Run) : verification.Run(new());

        bool Has(Option<bool> flag) => parsed.GetResult(flag) is { Implicit: false };

        string? PathOf(Option<string> option) => parsed.GetValue(option) is { } path ? host.Resolve(path) : null;
    }
}
