using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Diagnostics;

/// <summary>CTL14xx: the fields and statements of a declaration.</summary>
internal static class DeclarationDiagnostics
{
    public static readonly DiagnosticKind UnknownWord = new(
        "CTL1401", Severity.Error, "Unknown field, kind or choice",
        "The declaration has no such field, or the word is not among those that its place allows. The message lists them, or "
        + "gives the nearest.");

    public static readonly DiagnosticKind MissingPart = new(
        "CTL1402", Severity.Error, "Missing field or clause",
        "The declaration lacks something that has no safe default. A varied field still needs its nominal value.");

    public static readonly DiagnosticKind Repeated = new(
        "CTL1403", Severity.Error, "Given twice",
        "A field, block, `vary`, listed name or target occurs twice, so one would silently replace the other. Remove one.");

    public static readonly DiagnosticKind Misplaced = new(
        "CTL1404", Severity.Error, "Statement out of place",
        "The statement belongs in another kind of declaration, or outside any. A brace in the wrong place has the same effect.");

    public static readonly DiagnosticKind Inapplicable = new(
        "CTL1405", Severity.Error, "Setting has no effect or conflicts",
        "The setting would be ignored, or contradicts another: for instance `turns_ratio` on a buck, or `network` on a "
        + "sampled controller. It is refused so that a design never seems to say what the build does not do.");

    public static readonly DiagnosticKind PhaseCount = new(
        "CTL1406", Severity.Error, "Wrong number of per-phase values",
        "`inductance`, `inductor_resistance` and `switch_resistance` take one value for all phases, "
        + "or a list with one for each.");

    public static readonly DiagnosticKind TooManyCorners = new(
        "CTL1407", Severity.Error, "Too many corners",
        $"Corners are every combination of the varied values. A converter may have {Limits.Corners}, and so may one "
        + "controller's plants together.");

    public static readonly DiagnosticKind EmptyRequirement = new(
        "CTL1408", Severity.Error, "Requirement can never be measured",
        "There would be nothing to compare with the limit, so the requirement would pass without meaning: `gamma` with no "
        + "`minimize`, a band above the Nyquist frequency, `overshoot` with no step of the reference, or `ripple` on the "
        + "averaged model.");

    public static readonly DiagnosticKind Unused = new(
        "CTL1409", Severity.Warning, "Setting is ignored",
        "The setting is left over from another kind of declaration, such as `grid` in a `given` controller or `noise` in an "
        + "open loop. The design means the same without it.");

    public static Diagnostic NotAmong(Node word, string what, IReadOnlyList<string> choices, string? advice = null) =>
        UnknownWord.At(
            word.Location,
            $"{word.Quoted} is not {what}.",
            advice ?? Spelling.DidYouMean(word.Text, choices) ?? $"Use {Spelling.List(choices)}.");

    public static Diagnostic Missing(Statement owner, IEnumerable<string> fields, string[] examples) => MissingPart.At(
        owner.Last.Location,
        $"{owner.Quoted} needs {Spelling.List(fields, "and")}.",
        $"Add, with your own values: {string.Join("; ", examples)}");

    public static Diagnostic MissingClause(DeclarationSyntax declaration, string what, string advice) =>
        MissingPart.At(declaration.Name.Location, $"{declaration.Quoted} does not say {what}.", advice);

    public static Diagnostic Twice(Token again, Token first, string? subject = null) => Repeated.At(
        again.Location,
        $"{subject ?? again.Quoted} is already given {NameDiagnostics.PlaceOf(first, again)}.",
        "Remove one of them.");

    public static Diagnostic OutOfPlace(Statement statement, string place) => Misplaced.At(
        statement.First.Location,
        $"{statement.Quoted} cannot stand {place}.",
        statement switch
        {
            AssignmentSyntax assignment when place.StartsWith("outside", StringComparison.Ordinal) =>
                $"To name a value, write 'let {assignment.Name.Text} = ...'. A field goes between its declaration's braces.",
            AssignmentSyntax => "A change goes after the event's colon; its braces hold only requirements.",
            VarySyntax => "It belongs in a converter. To vary an imported one, copy it: 'converter Stage : Other { vary ... }'.",
            MinimizeSyntax or BlockSyntax { Name.Text: "observer" or "grid" or "network" } =>
                "It belongs directly in a controller.",
            RequireSyntax => "It belongs directly in a controller, or in a scenario.",
            EventSyntax or BlockSyntax { Name.Text: "noise" } => "It belongs directly in a scenario.",
            BlockSyntax => $"Begin with what it declares: {Spelling.List(Keywords.Declarations)}.",
            _ => "Move it outside the braces.",
        });

    public static Diagnostic NoEffect(Node setting, string why, string advice = "Remove it.") =>
        Inapplicable.At(setting.Location, $"{setting.Quoted} {why}.", advice);

    public static Diagnostic Ignored(Node setting, string why, string advice) =>
        Unused.At(setting.Location, $"{setting.Quoted} {why}.", advice);

    public static Diagnostic WrongPhaseCount(Node list, string field, int values, int phases) => PhaseCount.At(
        list.Location,
        $"{field} has {values} values, but {list.Quoted} is for {phases} {(phases == 1 ? "phase" : "phases")}.",
        $"Give {field} one value or one for each phase, or set 'phases'. For corners, write 'vary {field} over [...]'.");

    public static Diagnostic CornersPastLimit(Token name, double corners) => TooManyCorners.At(
        name.Location,
        $"{name.Quoted} has {Engineering.Number(corners, 6)} corners, and the limit is {Limits.Corners}.",
        "Vary fewer values; the two ends of a range are often enough.");

    public static Diagnostic NeverMeasured(Location at, string requirement, string why, string advice) =>
        EmptyRequirement.At(at, $"{Token.Quote(requirement)} can never be measured: {why}.", advice);
}
