using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data;

/// <summary>What can be wrong with a data file, be it a sweep or a time record.</summary>
internal static class DataDiagnostics
{
    public static readonly DiagnosticKind UnreadableFile = new(
        "CTL2301", Severity.Error, "A data file cannot be read",
        "The file is missing, is not text, or is past the size limit. Its path is relative to the design file that names it. "
        + "Export the measurement as CSV or plain text.");

    public static readonly DiagnosticKind BadArgument = new(
        "CTL2302", Severity.Error, "A wrong argument for a data file",
        "measured(...) or record(...) was given an argument that it does not have, a value of the wrong kind, or one that "
        + "contradicts the file. The message lists what is allowed.");

    public static readonly DiagnosticKind TooFewData = new(
        "CTL2303", Severity.Error, "A data file holds too few rows",
        "No table of numbers was found in the file, or too little of it is left to use. A table has one row for each "
        + "frequency or sample, in columns parted by commas, semicolons, tabs or spaces.");

    public static readonly DiagnosticKind BadRow = new(
        "CTL2304", Severity.Error, "A bad row in a data file",
        "A row has a cell that is not a number, more or fewer cells than the others, or a value that cannot be right. Rows "
        + "are never skipped unasked: correct the row, delete it, or put # in front of it.");

    public static readonly DiagnosticKind UnknownColumns = new(
        "CTL2305", Severity.Error, "The columns of a data file are not known",
        "The file has no header, or its header does not say which column holds what. Name every column in order, such as "
        + "columns = \"Hz, dB, deg\", with - for one to leave out.");

    public static readonly DiagnosticKind Ambiguous = new(
        "CTL2306", Severity.Error, "A data file can be read in more than one way",
        "The file has several traces or runs, or a unit or decimal mark that cannot be told from its content. The message "
        + "lists the choices and the argument that settles it.");

    public static readonly DiagnosticKind AssumedUnit = new(
        "CTL2307", Severity.Warning, "A column's unit is assumed",
        "A frequency column with no unit is read in Hz (in rad/s if it is named w or omega), and a time column in seconds. A "
        + "sweep with no header is read in Hz, and in the one form that fits a transfer function. A wrong unit would scale every "
        + "result, so state it in the header or by the argument that the message names.");

    private const int MostChoices = 12;
    private const int LongestQuote = 60;

    public static Diagnostic Unreadable(DataFile file, string why, string nextStep) =>
        UnreadableFile.At(file.Location, $"'{file.WrittenPath}' {why}.", nextStep);

    public static Diagnostic UnknownArgument(Argument argument, string function, string[] known) => BadArgument.At(
        argument.NameLocation,
        $"{function}(...) has no argument '{argument.Name}'.",
        Spelling.DidYouMean(argument.Name, known) ?? $"It takes {Spelling.List(known, "and")}.");

    public static Diagnostic WrongArgument(Argument argument, string expected) =>
        BadArgument.At(argument.Location, $"'{argument.Name}' is {Quote(argument.Text)}, but must be {expected}.");

    public static Diagnostic NoSuchChoice(
        DataFile file, Argument argument, string what, IReadOnlyList<string> names) => BadArgument.At(
        argument.Location,
        $"{Quote(argument.Text)} does not pick one {what} of '{file.WrittenPath}', which has {Choices(names)}.",
        Spelling.DidYouMean(argument.Text, names) ?? "Give its name or its number.");

    public static Diagnostic TooFew(DataFile file, string what, string nextStep) =>
        TooFewData.At(file.Location, $"'{file.WrittenPath}' {what}.", nextStep);

    public static Diagnostic Row(Location row, string fault) =>
        BadRow.At(row, $"{fault}.", "Correct the row, delete it, or put # in front of it.");

    public static Diagnostic Columns(DataFile file, string why, string nextStep) =>
        UnknownColumns.At(file.Location, $"'{file.WrittenPath}' {why}.", nextStep);

    public static Diagnostic Several(DataFile file, string what, IReadOnlyList<string> names)
    {
        var example = names[0].Length > 0 && names.Count(name => name == names[0]) == 1 ? $"\"{names[0]}\"" : "1";
        return Ambiguous.At(
            file.Location,
            $"'{file.WrittenPath}' has {names.Count} {what}s: {Choices(names)}.",
            $"Choose one by its name or number, such as {what} = {example}.");
    }

    public static Diagnostic Undecided(DataFile file, string question, string argument, params string[] choices) => Ambiguous.At(
        file.Location,
        $"In '{file.WrittenPath}', {question}.",
        $"Add {Spelling.List(choices.Select(choice => $"{argument} = \"{choice}\""))}.");

    public static Diagnostic Assumed(DataFile file, string column, string unit, string argument) => AssumedUnit.At(
        file.Location,
        $"{Quote(column)} in '{file.WrittenPath}' has no unit, and is read in {unit}.",
        $"Add {argument} = \"{unit}\", or the unit that it really has.");

    public static Diagnostic AssumedColumns(DataFile file, string names) => AssumedUnit.At(
        file.Location,
        $"'{file.WrittenPath}' has no header, and is read as {names}.",
        $"Add columns = \"{names}\", or what they really are.");

    /// <summary>Text from a file, cut to a length that a message can hold.</summary>
    public static string Quote(string text) =>
        $"'{(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text).ReplaceLineEndings(" ")}'";

    public static string Choices(IReadOnlyList<string> names) => Spelling.List(
        names.Take(MostChoices)
            .Select((name, index) => name.Length == 0 ? $"({index + 1}) unnamed" : $"({index + 1}) {Quote(name)}")
            .Concat(names.Count > MostChoices ? [$"{names.Count - MostChoices} more"] : []),
        "and");
}
