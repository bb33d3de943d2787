using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Formatting;

/// <summary>Writes a file's tokens out again, in order and on the same lines. That is why the meaning cannot change.</summary>
internal sealed class LineBuilder(SyntaxTree tree)
{
    private const int Indent = 2, Continuation = 4;

    private readonly List<Line> _lines = [];
    private readonly Dictionary<Token, Statement> _starts = [];
    private Statement? _statement;
    private bool _isFirstLineOfStatement;
    private int _depth;

    public List<Line> Build()
    {
        Collect(tree.Statements);
        Token? before = null, code = null;
        foreach (var token in tree.Tokens)
        {
            _depth -= token.Text == "}" ? 1 : 0;
            var breaks = before is null ? 1 : token.Source.LineOf(token.Start) - token.Source.LineOf(before.End);
            var isNewLine = breaks > 0 && !(token.Text == "{" && before!.Kind != TokenKind.Comment);
            if (isNewLine)
            {
                if (breaks > 1 && before!.Text != "{" && token.Text != "}")
                {
                    _lines.Add(new Line());
                }

                _lines.Add(new Line());
                _lines[^1].Append(new string(' ', Indent * _depth + Hang(token, code)));
                _isFirstLineOfStatement = _starts.ContainsKey(token);
            }

            if (_starts.TryGetValue(token, out var started))
            {
                (_statement, _isFirstLineOfStatement) = (started, isNewLine);
            }

            Write(token, isNewLine ? null : before);
            _depth += token.Text == "{" ? 1 : 0;
            (before, code) = (token, token.Kind == TokenKind.Comment ? code : token);
        }

        return _lines;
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
            _starts[item.First] = item;
            Collect(item.Body);
        }
    }

    /// <summary>How much further than its statement a line is indented.</summary>
    /// <param name="code">The last token before it that is no comment.</param>
    private int Hang(Token token, Token? code)
    {
        var next = token.Kind == TokenKind.Comment ? code?.Next : token;
        return next is null || _starts.ContainsKey(next) || next.Text is "{" or "}" or ";" || token.Text is ")" or "]" ? 0
            : _statement is MinimizeSyntax ? "minimize ".Length : Continuation;
    }

    private void Write(Token token, Token? before)
    {
        var line = _lines[^1];
        var text = token.Kind == TokenKind.Comment ? token.Text.ReplaceLineEndings("\n").TrimEnd() : token.Text;
        if (before is not null && token.Kind == TokenKind.Comment && text[1] == '/')
        {
            line.Comment = text;
            return;
        }

        if (_isFirstLineOfStatement && line.Table is null
            && (_statement, token.Text, before?.Text) is (LetSyntax, "=", _) or (EventSyntax, _, ":"))
        {
            line.Table = _statement!.First.Text;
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
        (_, { Text: ":" }) => _statement is DeclarationSyntax,
        ({ Kind: TokenKind.Name }, { Text: "(" }) => left == _statement?.First || left.Text is "in" or "over" or "by",
        (_, { Text: "*" or "/" }) => IsLoose(right),
        ({ Text: "*" or "/" }, _) => IsLoose(left),
        _ => !IsSign(left),
    };
}
