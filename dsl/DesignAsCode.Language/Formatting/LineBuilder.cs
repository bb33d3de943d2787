using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Formatting;

/// <summary>Writes a file's tokens out again, in order and on the same lines. That is why the meaning cannot change.</summary>
internal sealed class LineBuilder(SyntaxTree tree)
{
    private const int Indent = 2, Continuation = 4;

    private readonly List<Line> lines = [];
    private readonly Dictionary<Token, Statement> starts = [];
    private Statement? statement;
    private bool isFirstLineOfStatement;
    private int depth;

    public List<Line> Build()
    {
        Collect(tree.Statements);
        Token? before = null, code = null;
        foreach (var token in tree.Tokens)
        {
            depth -= token.Text == "}" ? 1 : 0;
            var breaks = before is null ? 1 : token.Source.LineOf(token.Start) - token.Source.LineOf(before.End);
            var isNewLine = breaks > 0 && !(token.Text == "{" && before!.Kind != TokenKind.Comment);
            if (isNewLine)
            {
                if (breaks > 1 && before!.Text != "{" && token.Text != "}")
                {
                    lines.Add(new Line());
                }

                lines.Add(new Line());
                lines[^1].Append(new string(' ', Indent * depth + Hang(token, code)));
                isFirstLineOfStatement = starts.ContainsKey(token);
            }

            if (starts.TryGetValue(token, out var started))
            {
                (statement, isFirstLineOfStatement) = (started, isNewLine);
            }

            Write(token, isNewLine ? null : before);
            depth += token.Text == "{" ? 1 : 0;
            (before, code) = (token, token.Kind == TokenKind.Comment ? code : token);
        }

        return lines;
    }

    private static bool IsSign(Token token) =>
        token.Text is "+" or "-"
            && token.Previous is { Kind: TokenKind.Symbol, Text: not (")" or "]") } or { Text: "in" or "over" or "by" or "at" };

    /// <summary>
    /// Authors use spaces to show grouping, as in (2*a + 1) / b, so a product stays tight if it was tight on both sides.
    /// </summary>
    private static bool IsLoose(Token product) => !product.TouchesPrevious || !product.Next!.TouchesPrevious;

    /// <summary>There a space would turn the slip "4s", which is an error, into a time.</summary>
    private static bool IsInProduct(Token number, Token unit) =>
        number.Previous?.Text is "*" or "/" or "(" or "+" or "-" || unit.Next?.Text is "*" or "/" or "^" or "+" or "-";

    private void Collect(IReadOnlyList<Statement> statements)
    {
        foreach (var item in statements)
        {
            starts[item.First] = item;
            Collect(item.Body);
        }
    }

    /// <summary>How much further than its statement a line is indented.</summary>
    /// <param name="code">The last token before it that is no comment.</param>
    private int Hang(Token token, Token? code)
    {
        var next = token.Kind == TokenKind.Comment ? code?.Next : token;
        return next is null || starts.ContainsKey(next) || next.Text is "{" or "}" or ";" || token.Text is ")" or "]" ? 0
            : statement is MinimizeSyntax ? "minimize ".Length : Continuation;
    }

    private void Write(Token token, Token? before)
    {
        var line = lines[^1];
        var text = token.Kind == TokenKind.Comment ? token.Text.ReplaceLineEndings("\n").TrimEnd() : token.Text;
        if (before is not null && token.Kind == TokenKind.Comment && text[1] == '/')
        {
            line.Comment = text;
            return;
        }

        if (isFirstLineOfStatement && line.Table is null
            && (statement, token.Text, before?.Text) is (LetSyntax, "=", _) or (EventSyntax, _, ":"))
        {
            line.Table = statement!.First.Text;
        }

        line.Append(before is not null && IsSpaced(before, token) ? $" {text}" : text);
    }

    private bool IsSpaced(Token left, Token right) => (left, right) switch
    {
        ({ Kind: TokenKind.Comment }, _) or (_, { Kind: TokenKind.Comment }) => true,
        (_, { Kind: TokenKind.Unit, Text: "s" }) => !right.TouchesPrevious || !IsInProduct(left, right),
        (_, { Kind: TokenKind.Unit }) => right.Text is not ("°" or "º" or "˚"),
        (_, { Text: "," or ";" or ")" or "]" or "^" or "." }) => false,
        ({ Text: "(" or "[" or "^" or "." }, _) or ({ Text: "{" }, { Text: "}" }) => false,
        (_, { Text: ":" }) => statement is DeclarationSyntax,
        ({ Kind: TokenKind.Name }, { Text: "(" }) => left == statement?.First || left.Text is "in" or "over" or "by",
        (_, { Text: "*" or "/" }) => IsLoose(right),
        ({ Text: "*" or "/" }, _) => IsLoose(left),
        _ => !IsSign(left),
    };
}
