using DesignAsCode.Language.Diagnostics;
using Pidgin;

namespace DesignAsCode.Language.Syntax;

/// <summary>
/// Finds where statements and blocks begin and end, and hands each statement to the <see cref="Grammar"/> on its own.
/// So a syntax error costs one statement, and a lost brace costs one message.
/// </summary>
internal sealed class StatementReader(List<Token> tokens, DiagnosticBag diagnostics)
{
    private readonly HashSet<Token> matchedBrackets = MatchBrackets(tokens);
    private Token? current = tokens.Find(token => token.Kind != TokenKind.Comment);

    public List<Statement> ReadFile() => ReadStatements(open: null, depth: 0);

    private static HashSet<Token> MatchBrackets(List<Token> tokens)
    {
        HashSet<Token> matched = [];
        List<Token> open = [];
        foreach (var token in tokens)
        {
            if (token.Text is "(" or "[")
            {
                open.Add(token);
            }
            else if (token.Text is ")" or "]" && open.Count > 0)
            {
                matched.Add(open[^1]);
                matched.Add(token);
                open.RemoveAt(open.Count - 1);
            }
            else if (token.Text is "{" or "}" or ";" || (token.StartsLine && Keywords.BeginsStatement(token)))
            {
                open.Clear();
            }
        }

        return matched;
    }

    /// <summary>A line that ends in an operator goes on, unless the next line plainly begins something else.</summary>
    private static bool ContinuesLine(Token token) => token.Previous!.Text switch
    {
        "," or ":" => !Keywords.BeginsStatement(token),
        "+" or "-" or "*" or "/" or "^" or "=" or "<" or ">" or "<=" or ">=" or ".." =>
            !Keywords.BeginsStatement(token) && !token.IsAssigned,
        _ => false,
    };

    private static int Column(Statement statement) => statement.First.Location.Column;

    /// <param name="open">The brace that opened this block, or the token that stands in for a forgotten one.</param>
    private List<Statement> ReadStatements(Token? open, int depth)
    {
        List<Statement> statements = [];
        while (current is { } token && (open is null || !Keywords.BeginsDeclaration(token)))
        {
            if (token.Text is not (";" or "}"))
            {
                statements.Add(ReadStatement(token, depth));
                continue;
            }

            current = token.Next;
            if (token.Text == "}" && open is not null)
            {
                return statements;
            }

            if (token.Text == "}")
            {
                diagnostics.Add(SyntaxDiagnostics.UnopenedBrace(token));
            }
        }

        if (open is { Text: "{" })
        {
            // An inner block that holds a line no further in than its own first one has taken this block's brace.
            var thief = statements.FindIndex(inner => inner.Body.Any(item => item.First.StartsLine && Column(item) <= Column(inner)));
            if (thief >= 0 && statements[thief].Last.Next is { Text: "{" } brace)
            {
                statements.RemoveAt(thief);
                open = brace;
            }

            diagnostics.Add(SyntaxDiagnostics.UnclosedBrace(open));
            statements.Add(new BrokenSyntax(open, open));
        }

        return statements;
    }

    private Statement ReadStatement(Token first, int depth)
    {
        var head = ReadHead(first, out var nesting);
        if (Math.Max(nesting, depth) > Limits.Nesting)
        {
            diagnostics.Add(SyntaxDiagnostics.NestedTooDeeply(first.Location));
            current = depth > Limits.Nesting ? null : current;
            return new BrokenSyntax(first, head.LastOrDefault() ?? first);
        }

        var statement = Parse(first, head);
        if (current is { Text: "{" } open)
        {
            if (statement is not (DeclarationSyntax or BlockSyntax or EventSyntax or BrokenSyntax))
            {
                diagnostics.Add(SyntaxDiagnostics.UnexpectedBrace(open, statement));
            }

            current = open.Next;
            statement.Body = ReadStatements(open, depth + 1);
        }
        else if (Keywords.BeginsDeclaration(first) && statement is not ImportSyntax
            && current is { } next && (next.IsAssigned || Keywords.Inner.Contains(next.Text)))
        {
            diagnostics.Add(SyntaxDiagnostics.MissingBrace(head[^1], statement));
            statement.Body = ReadStatements(first, depth + 1);
        }

        return statement;
    }

    /// <summary>Takes the tokens up to the end of the statement or its opening brace.</summary>
    private List<Token> ReadHead(Token first, out int deepest)
    {
        List<Token> head = [];
        int brackets = 0, nesting = 0;
        deepest = 0;
        for (; current is { Text: not ("{" or "}" or ";") } token; current = token.Next)
        {
            if (brackets == 0 && token != first && token.StartsLine && !ContinuesLine(token))
            {
                break;
            }

            if (brackets == 0 && token is { Text: ",", Next.IsAssigned: true } && first.IsAssigned && nesting == 0)
            {
                diagnostics.Add(SyntaxDiagnostics.CommaBetweenFields(token));
                current = token.Next;
                break;
            }

            var step = token.Text is "(" or "[" ? 1 : token.Text is ")" or "]" ? -1 : 0;
            brackets += matchedBrackets.Contains(token) ? step : 0;
            nesting += step;
            deepest = Math.Max(deepest, nesting);
            head.Add(token);
        }

        return head;
    }

    private Statement Parse(Token first, List<Token> head)
    {
        if (head.Count == 0)
        {
            diagnostics.Add(SyntaxDiagnostics.UnexpectedBrace(first, null));
            return new BrokenSyntax(first, first);
        }

        var last = head[^1];
        if (!diagnostics.IsFull && !head.Exists(token => token.Kind == TokenKind.Invalid))
        {
            Token[] input = [.. head, new Token(TokenKind.End, "", last.Source, last.End, last.End) { Previous = last }];
            var result = Grammar.Statement.Parse(input);
            if (result.Success)
            {
                return result.Value;
            }

            diagnostics.Add(SyntaxErrors.Explain(head, result.Error!));
        }

        return new BrokenSyntax(first, last);
    }
}
