using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data;

/// <summary>The named arguments of <c>measured</c> or <c>record</c>, checked as they are asked for.</summary>
internal sealed class DataArguments
{
    public DataArguments(DataFile file, string function, params string[] known)
    {
        File = file;
        if (file.Arguments.FirstOrDefault(argument => !known.Contains(argument.Name)) is { } unknown)
        {
            throw new RefusedException(DataDiagnostics.UnknownArgument(unknown, function, known));
        }
    }

    public DataFile File { get; }

    public Argument? this[string name] => File.Arguments.FirstOrDefault(argument => argument.Name == name);

    public static RefusedException Expected(Argument argument, string expected) =>
        new(DataDiagnostics.WrongArgument(argument, expected));

    /// <summary>In rad/s.</summary>
    public double? Frequency(string name) => this[name] switch
    {
        null => null,
        { Kind: ArgumentKind.Number, Number: >= 0, Unit: "Hz" } hertz => Math.Tau * hertz.Number,
        { Kind: ArgumentKind.Number, Number: >= 0, Unit: "rad/s" } angular => angular.Number,
        var other => throw Expected(other, "a frequency, such as 50 kHz"),
    };

    public double? Seconds(string name) => this[name] switch
    {
        null => null,
        { Kind: ArgumentKind.Number, Number: >= 0, Unit: "s" } time => time.Number,
        var other => throw Expected(other, "a time, such as 100 us"),
    };

    public string? OneOf(string name, params string[] choices) => this[name] switch
    {
        null => null,
        var given when choices.Contains(given.Text) => given.Text,
        var other => throw Expected(other, Spelling.List(choices.Select(choice => $"\"{choice}\""))),
    };

    /// <summary>The index of the item that an argument gives by its number, from 1, or by its name or words of it.</summary>
    /// <param name="what">"trace", "step" or "column".</param>
    public int Choose(Argument argument, IReadOnlyList<string> names, string what)
    {
        var matches = argument.Kind == ArgumentKind.Number
            ? Where((_, index) => argument.Unit.Length == 0 && argument.Number == index + 1)
            : Where((name, _) => name.Equals(argument.Text.Trim(), StringComparison.OrdinalIgnoreCase));
        if (matches.Length == 0 && argument.Kind != ArgumentKind.Number)
        {
            matches = Where((name, _) => Spaced(name).Contains(Spaced(argument.Text), StringComparison.OrdinalIgnoreCase));
        }

        return matches.Length == 1
            ? matches[0]
            : throw new RefusedException(DataDiagnostics.NoSuchChoice(File, argument, what, names));

        int[] Where(Func<string, int, bool> holds) =>
            [.. Enumerable.Range(0, names.Count).Where(index => holds(names[index], index))];
    }

    /// <summary>Whole words only, so that "R=1" does not choose "R=10" or "R=1.5".</summary>
    private static string Spaced(string text) =>
        $" {string.Join(' ', text.Split([' ', ':', '(', ')', '[', ']', '='], StringSplitOptions.RemoveEmptyEntries))} ";
}
