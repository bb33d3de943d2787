using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using Pidgin;

namespace DesignAsCode.Language.Syntax;

/// <summary>Turns "the grammar stopped here" into what the engineer probably did, and what to write instead.</summary>
internal static class SyntaxErrors
{
    public static Diagnostic Explain(List<Token> statement, ParseError<Token> error)
    {
        var found = error.Unexpected.Value;
        if (found == statement[0])
        {
            return SyntaxDiagnostics.NotAStatement(new Node(found, statement[^1]), AdviceOnStart(found, statement));
        }

        var unclosed = Unclosed(statement.TakeWhile(token => token != found));
        if (found.Kind == TokenKind.End && unclosed is not null)
        {
            return SyntaxDiagnostics.UnclosedBracket(unclosed, new Node(unclosed, statement[^1]));
        }

        // Where a value has just ended, many things could follow; only what must follow is worth naming.
        var expected =
            error.Expected.Select(item => item.Label).OfType<string>().Distinct().Order(StringComparer.Ordinal).ToList();
        var wanted = unclosed is not null && EndsValue(found.Previous!) ? null
            : expected.Contains("the end of the statement") ? null
            : expected.Contains("a value") ? "a value"
            : Spelling.List(expected.SelectMany(label => label.Split(", ")));
        var advice = Advice(found, statement[0], unclosed) ?? $"The form is: {FormOf(statement[0])}";
        return SyntaxDiagnostics.Unexpected(found, wanted, advice);
    }

    private static bool EndsValue(Token token) => token.Kind != TokenKind.Symbol || token.Text is ")" or "]";

    private static Token? Unclosed(IEnumerable<Token> tokens)
    {
        Stack<Token> open = [];
        foreach (var token in tokens)
        {
            if (token.Text is "(" or "[")
            {
                open.Push(token);
            }
            else if (token.Text is ")" or "]")
            {
                open.TryPop(out _);
            }
        }

        return open.TryPeek(out var last) ? last : null;
    }

    private static string AdviceOnStart(Token first, List<Token> statement)
    {
        var second = statement.ElementAtOrDefault(1);
        if (first.Text is "+" or "-" or "*" or "/" or "," or "for" or "on")
        {
            return "A statement goes on only after a comma, an operator or an open bracket: "
                + $"move {first.Quoted} to the line above.";
        }

        if (first.Kind != TokenKind.Name)
        {
            return first.Kind == TokenKind.String ? "Put 'import' before it."
                : first.Kind == TokenKind.Number && statement.Exists(token => token.Text == ":") ? "Put 'at' before it."
                : "A statement begins with a keyword or a field's name. A comment begins with //.";
        }

        if (second is { Text: ":" or "for" or "on" } && statement[^1].Next?.Text == "{")
        {
            return $"Begin with what it declares: {Spelling.List(Keywords.Declarations)}.";
        }

        if (second is { Text: "<" or ">" or "<=" or ">=" or "in" } || first.Text == "peak")
        {
            return first.Text == "peak" && statement[^1].Text == ")" ? "Put 'minimize' before it." : "Put 'require' before it.";
        }

        return first.Text switch
        {
            "include" or "using" or "use" => "Did you mean 'import'?",
            "var" or "const" or "param" or "define" => "Did you mean 'let'?",
            "assert" or "ensure" or "check" => "Did you mean 'require'?",
            "observer" or "network" or "grid" or "noise" =>
                $"Its fields go in braces, even if there are none: '{first.Text} {{ }}'.",
            _ when second is { Text: "over" or "by" } => "Put 'vary' before it.",
            "maximize" or "maximise" => "With no 'minimize', synthesis maximises the integral gain by itself; remove this line.",
            _ => Spelling.DidYouMean(first.Text, Keywords.Leading)
                ?? (statement.Count <= 2 || second is { Text: ":" } or { Kind: TokenKind.Number }
                    ? $"To set a field, write '{first.Text} = ...'."
                    : $"A statement is 'name = value', or begins with {Spelling.List(Keywords.Leading)}."),
        };
    }

    private static string? Advice(Token found, Token first, Token? unclosed)
    {
        var before = found.Previous!;
        var followsValue = EndsValue(before);
        var isDeclaration = Keywords.Declarations.Contains(first.Text) && !first.IsAssigned;
        var isInFormula = first.IsAssigned || before.Text == ")" || unclosed is not null
            || (first.Text is "let" or "weight" && before.Previous != first);
        return found switch
        {
            { Text: ",", Next: { Kind: TokenKind.Number, TouchesPrevious: true } after } when before.Kind == TokenKind.Number =>
                $"Use a decimal point and no thousands separator: '{before.Text}.{after.Text}' or '{before.Text}{after.Text}'.",
            { Text: "," } when first.Text is "require" or "prefer" => $"Give each requirement its own '{first.Text}'.",
            { Text: ",", Next: null or { StartsLine: true } or { Text: "}" } } => "Remove the comma.",
            { Text: "," } when unclosed is null && !isDeclaration && first.Text != "at" =>
                "A list goes in square brackets: [a, b].",
            { Text: "*", TouchesPrevious: true } when before.Text == "*" => "Write a power with '^', as in s^2.",
            { Text: "^" } when followsValue => "Use brackets to say which power comes first.",
            { Text: "/" } when before.Text == "+" => "To give a tolerance, add a statement such as 'vary inductance by 20 %'.",
            { Text: "=", Next.Text: "<" or ">" } => $"Did you mean '{found.Next.Text}='?",
            { Text: "=" } when first.Text is "require" or "prefer" =>
                "A figure is never met exactly. Write '<=', '>=' or 'in a .. b'.",
            { Text: "<" or ">" or "<=" or ">=" } when before != first && first.Text is "require" or "prefer" =>
                "For two limits, write 'require figure in a .. b'.",
            { Text: ")" or "]" } when before.Text == "," => "Remove the comma before it.",
            { Text: ")" or "]" } when followsValue =>
                unclosed is null ? "It closes nothing; remove it." : $"The open bracket is {unclosed.Quoted}.",
            { Text: "over" } when first.IsAssigned => "Only an event can ramp: 'at 0.3 s: vin = 46 V over 10 ms'.",
            { Text: "to" or "." } when followsValue || before.Text == ".." => "Write a range with two dots: 'a .. b'.",
            { Text: "and" } when first.Text is "require" or "prefer" => $"Give each requirement its own '{first.Text}'.",
            { Kind: TokenKind.Number or TokenKind.Name, IsAssigned: false } when unclosed is { Text: "[" } =>
                "Put a comma between the values.",
            { Kind: TokenKind.End } when before is { Text: "=", Next.Text: "{" } => "Leave the '=' out before a brace.",
            { Text: "(", TouchesPrevious: true } when before.Previous == first && first.Text is "let" or "weight" =>
                "A transfer function is named without '(s)'.",
            { Text: "-", TouchesPrevious: true } when isDeclaration => "A name has '_' in place of '-', as in buck_boost.",
            { Kind: TokenKind.Name, IsAssigned: false }
                when before.Previous == first && first.Text is "converter" or "controller" =>
                $"A name is one word, and ':' comes before the kind: {FormOf(first)}",
            _ when before.Text is "+" or "-" or "*" or "/" or "^" || (!followsValue && found.Text is "+" or "*" or "/" or "^") =>
                "Add the term that is missing here, or remove the operator.",
            _ when isDeclaration || !followsValue || before == first => null,
            { Kind: TokenKind.Name } when found.IsAssigned || Keywords.BeginsStatement(found) =>
                first.Text == "at"
                    ? "Put ':' after the time, and ',' between changes."
                    : "Put ';' or a new line between two statements.",
            { Kind: TokenKind.Name } when before.Kind == TokenKind.Unit && Units.Find(before.Text + found.Text) is not null =>
                $"Write the unit as one word: '{before.Text}{found.Text}'.",
            { Kind: TokenKind.Number } when before.Kind == TokenKind.Number =>
                "Write a number without spaces, or put '*' between two.",
            { Text: "(" } or { Kind: TokenKind.Name or TokenKind.Number } when isInFormula =>
                $"To multiply, put '*' before {found.Quoted}.",
            _ => null,
        };
    }

    private static string FormOf(Token first) => (first.IsAssigned ? "" : first.Text) switch
    {
        "import" => "import \"stage.ctl\"",
        "let" or "weight" => $"{first.Text} Name = value",
        "converter" => "converter Name : buck { ... }",
        "plant" => "plant Name { G = ... }",
        "controller" => "controller Name : type3 for Converter { ... }",
        "scenario" => "scenario Name for Controller on Converter { ... }",
        "target" => "target f28335 for Controller { ... }",
        "vary" => "vary vin over [40 V, 56 V], or vary inductance by 20 %",
        "minimize" => "minimize peak(W1 * S), peak(W3 * T)",
        "require" or "prefer" => $"{first.Text} phase_margin >= 45 deg",
        "at" => "at 0.5 s: vin = 46 V, load = 20 ohm",
        _ => $"{first.Text} = value",
    };
}
