using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Diagnostics;

/// <summary>CTL11xx: text that does not parse.</summary>
internal static class SyntaxDiagnostics
{
    public static readonly DiagnosticKind UnexpectedCharacter = new(
        "CTL1101", Severity.Error, "Unexpected character",
        "The character has no meaning outside a comment or a string. Comments begin with `//`, strings have double quotes, "
        + "and powers use `^`.");

    public static readonly DiagnosticKind Unterminated = new(
        "CTL1102", Severity.Error, "Unclosed string or comment",
        "A string needs its closing `\"` on the same line. A `/*` comment needs a `*/`, and such comments do not nest.");

    public static readonly DiagnosticKind SyntaxError = new(
        "CTL1103", Severity.Error, "Syntax error",
        "The statement does not have the form that its first word calls for. Statements end at a new line or `;`, and go on "
        + "after a comma, an operator or an open bracket. Every product needs its `*`.");

    public static readonly DiagnosticKind UnbalancedBracket = new(
        "CTL1104", Severity.Error, "Unbalanced bracket or brace",
        "A `(`, `[` or `{` has no partner. The message points at the one that is left over; "
        + "the lost one may be some lines away.");

    public static readonly DiagnosticKind NestingTooDeep = new(
        "CTL1105", Severity.Error, "Nesting too deep",
        $"Brackets and braces may nest {Limits.Nesting} deep, and so may names that are defined by other names.");

    public static readonly DiagnosticKind MergeConflict = new(
        "CTL1106", Severity.Error, "Merge conflict",
        "The file holds the `<<<<<<<` marker of an unfinished merge. Keep one version of each conflict, and remove the markers.");

    public static Diagnostic StrayCharacter(Location at, char character, string shown) => UnexpectedCharacter.At(
        at,
        $"{shown} has no meaning here.",
        character switch
        {
            '#' => "A comment begins with //.",
            '%' => "A percent sign follows a number, and a comment begins with //.",
            '\'' or '‘' or '’' or '`' => "Put text in double quotes.",
            '²' or '³' or '⁻' => "Write a power with '^', as in s^2.",
            '±' => "Write a tolerance without it: 'vary inductance by 20 %'.",
            '…' or '~' => "Write a range with two dots: 'a .. b'.",
            '\\' => "Remove it: a statement goes on by itself after a comma, an operator or an open bracket.",
            '|' => "The largest magnitude of a formula is peak(formula).",
            '&' => "Give each requirement its own 'require'.",
            '√' => "Write sqrt(...).",
            '—' => "Write a minus sign as '-'.",
            '\uFFFD' => "The file was damaged by a change of encoding; type the character again.",
            _ => "Remove it, or put it in a // comment.",
        });

    public static Diagnostic UnclosedString(Location at, string text) =>
        Unterminated.At(at, $"The string {Token.Quote(text)} is not closed.", "Add a \" on the same line.");

    public static Diagnostic UnclosedComment(Location at) =>
        Unterminated.At(at, "The comment that '/*' begins is not closed.", "Add '*/' where it should end.");

    public static Diagnostic NotAStatement(Node text, string advice) =>
        SyntaxError.At(text.First.Location, $"{text.Quoted} is not a statement.", advice);

    public static Diagnostic Unexpected(Token found, string? wanted, string advice) => SyntaxError.At(
        found.Location,
        wanted is null ? $"Did not expect {found.Quoted} after {found.Previous!.Quoted}."
            : found.Kind == TokenKind.End ? $"Expected {wanted} after {found.Previous!.Quoted}."
            : $"Expected {wanted} after {found.Previous!.Quoted}, but found {found.Quoted}.",
        advice);

    public static Diagnostic CommaBetweenFields(Token comma) =>
        SyntaxError.At(
            comma.Location, $"Did not expect ',' before {comma.Next!.Quoted}.", "Put ';' or a new line between two fields.");

    public static Diagnostic UnexpectedBrace(Token brace, Statement? owner) => SyntaxError.At(
        brace.Location,
        owner is null ? "This '{' belongs to no declaration." : $"{owner.Quoted} takes no braces.",
        "Braces follow a declaration, an event, or a name such as 'observer'.");

    public static Diagnostic UnclosedBracket(Token open, Node text) => UnbalancedBracket.At(
        open.Location, $"The {open.Quoted} of {text.Quoted} is not closed.", open.Text == "(" ? "Add ')'." : "Add ']'.");

    public static Diagnostic UnclosedBrace(Token open) =>
        UnbalancedBracket.At(open.Location, "This '{' is not closed.", "Add '}' after the last statement of the block.");

    public static Diagnostic UnopenedBrace(Token close) =>
        UnbalancedBracket.At(
            close.Location, "This '}' closes nothing.", "Remove it, or look above for a lost '{' or an early '}'.");

    public static Diagnostic MissingBrace(Token last, Statement owner) =>
        UnbalancedBracket.At(last.Location, $"The fields of {owner.Quoted} are not in braces.", $"Add '{{' after {last.Quoted}.");

    public static Diagnostic NestedTooDeeply(Location at) =>
        NestingTooDeep.At(at, $"This is nested more than {Limits.Nesting} deep.", "Write it with fewer levels.");

    public static Diagnostic ConflictMarker(Location at) =>
        MergeConflict.At(
            at, $"{Token.Quote(at.LineText)} marks an unfinished merge.", "Keep one version, and remove the markers.");
}
