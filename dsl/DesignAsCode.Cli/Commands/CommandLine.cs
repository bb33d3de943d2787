using System.CommandLine;
using System.CommandLine.Help;
using DesignAsCode.Cli.Display;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Commands;

/// <summary>Reads the arguments and runs a command. Nothing escapes it as an exception.</summary>
internal static class CommandLine
{
    private const string Summary = """
        Synthesises, verifies and simulates the control loop of a DC-DC converter from a .ctl file.

        Start with: ctl new buck, then ctl check buck.ctl

        Exit codes: 0 all holds, 1 a requirement or stability fails, 2 bad input.
        """;

    public static int Run(string[] args, Host host)
    {
        // Found without the parser, which may be what fails.
        var wantsJson = args.TakeWhile(a => a != "--").Contains("--json");
        try
        {
            var code = Dispatch(args, host, wantsJson);
            host.Output.Flush();
            host.Error.Flush();
            return code;
        }
        catch (OperationCanceledException) when (host.Cancellation.IsCancellationRequested)
        {
            Refuse(host, wantsJson, CliDiagnostics.Stopped());
            return Interruption.ExitCode;
        }
        catch (Exception e)
        {
            Refuse(host, wantsJson, e switch
            {
                RefusalException refusal => refusal.Diagnostic,
                IOException => CliDiagnostics.StreamFailed(e),
                _ => CliDiagnostics.Fault(CliDiagnostics.Nowhere, e),
            });
            return (int)Outcome.BadInput;
        }
    }

    /// <summary>An option that takes no value, so that it cannot swallow a file called "true".</summary>
    public static Option<bool> Flag(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    private static int Dispatch(string[] args, Host host, bool wantsJson)
    {
        var version = new Option<bool>("--version") { Description = "Show the version." };
        var help = new HelpOption
        {
            Description = "Show how to use a command.",
            Action = new HelpAction { MaxWidth = Math.Min(host.Output.Width, 120) },
        };
        var root = new Command("ctl", Summary)
        {
            VerifyCommands.Check(host), VerifyCommands.Build(host), VerifyCommands.Update(host), DiffCommand.Create(host),
            FormatCommand.Create(host), NewCommand.Create(host), ExplainCommand.Create(host), help, version,
        };
        root.SetAction(parsed =>
        {
            host.Output.Line(parsed.GetValue(version) ? Vocabulary.Version : throw Misuse("A command is needed.", root));
        });

        // A design may be called "@x.ctl", so there are no response files.
        var result = root.Parse(
            args is ["help", ..] ? [.. args[1..], "--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (args.Length == 0)
        {
            root.Parse(["--help"]).Invoke(new InvocationConfiguration { Output = host.Error.Raw });
            return (int)Outcome.BadInput;
        }

        if (result.Action is not HelpAction)
        {
            Validate(result, args);
        }

        var screen = wantsJson ? host.Error : host.Output;
        return result.Invoke(
            new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = screen.Raw, Error = host.Error.Raw });
    }

    private static void Validate(ParseResult result, string[] args)
    {
        var command = result.CommandResult.Command;

        // The parser would take a misspelt option for a file name, and then complain of the real one.
        foreach (var word in args.TakeWhile(a => a != "--"))
        {
            var name = word.Split('=', ':')[0];
            if (name.StartsWith('-') && name != "--help" && !command.Options.Any(o => o.Name == name || o.Aliases.Contains(name)))
            {
                throw Misuse(
                    $"There is no option '{name}' here.",
                    command,
                    Spelling.DidYouMean(name, command.Options.Select(o => o.Name)));
            }
        }

        if (command.Subcommands.Count > 0 && result.UnmatchedTokens is [var unknown, ..])
        {
            var hint = unknown.EndsWith(".ctl", StringComparison.OrdinalIgnoreCase)
                ? $"Did you mean 'ctl check {unknown}'?"
                : Spelling.DidYouMean(unknown, command.Subcommands.Select(c => c.Name));
            throw Misuse($"There is no command '{unknown}'.", command, hint);
        }

        if (result.Errors.Count > 0)
        {
            var missing = command.Arguments.FirstOrDefault(
                a => a.Arity.MinimumNumberOfValues > 0 && result.GetResult(a) is null or { Tokens.Count: 0 });
            throw Misuse(
                missing is null
                    ? result.Errors[0].Message.ReplaceLineEndings(" ")
                    : $"'ctl {command.Name}' needs <{missing.Name}>.",
                command);
        }

        // In "--out $UNSET --json" the parser would take the next option for the folder.
        foreach (var option in command.Options)
        {
            if (result.GetResult(option) is { Tokens: [var value] } && value.Value.StartsWith("--", StringComparison.Ordinal))
            {
                throw Misuse($"Option '{option.Name}' needs a value.", command);
            }
        }

        if (Array.Exists(args, a => a.Length == 0 || a.Contains('\0', StringComparison.Ordinal)))
        {
            throw Misuse("An argument is empty.", command, "Look for a variable that is not set.");
        }
    }

    private static RefusalException Misuse(string message, Command command, string? hint = null)
    {
        var help = command.Subcommands.Count > 0 ? "ctl --help" : $"ctl {command.Name} --help";
        return new(CliDiagnostics.Usage(message, hint ?? $"See '{help}'."));
    }

    private static void Refuse(Host host, bool asJson, Diagnostic diagnostic)
    {
        if (!asJson || !TryWrite(host.Output, () => host.Output.Raw.Write(JsonReport.Write(new DesignResult("", [diagnostic])))))
        {
            // What the command has printed so far must come before the complaint.
            TryWrite(host.Output, host.Output.Flush);
            TryWrite(host.Error, () => DiagnosticView.Write(host.Error, diagnostic, host.Show(diagnostic.Location.File)));
        }

        static bool TryWrite(Screen screen, Action write)
        {
            try
            {
                write();
                screen.Flush();
                return true;
            }
            catch (Exception e) when (FileTrouble.Is(e))
            {
                return false;
            }
        }
    }
}
