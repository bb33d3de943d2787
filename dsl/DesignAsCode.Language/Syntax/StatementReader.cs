using DesignAsCode.Language.Diagnostics;
using Pidgin;

namespace DesignAsCode.Language.Syntax;

/// <summary>
/// Finds where statements and blocks begin and end, and hands each statement to the <see cref="Grammar"/> on its own.
/// So a syntax error costs one statement, and a lost brace costs one message.
/// </summary>
internal sealed class StatementReader(List<Token> tokens, DiagnosticBag diagnostics)
{
    private readonly HeadReader _heads = new(tokens, diagnostics);
    private Token? _current = tokens.Find(token => token.Kind != TokenKind.Comment);

    public List<Statement> ReadFile() => ReadStatements(open: null, depth: 0);

    private static int Column(Statement statement) => statement.First.Location.Column;

    private static bool BelongsInside(Token next) => next.IsAssigned || Keywords.Inner.Contains(next.Text)
        || (next is { StartsLine: true, Kind: TokenKind.Name, Text: not ("for" or "on") } && !Keywords.BeginsDeclaration(next)
            && next.Next?.Text == "{");

    /// <param name="open">The brace that opened this block, or the token that stands in for a forgotten one.</param>
    private List<Statement> ReadStatements(Token? open, int depth)
    {
        List<Statement> statements = [];
        while (_current is { } token && (open is null || !Keywords.BeginsDeclaration(token)))
        {
            if (token.Text is not (";" or "}"))
            {
                statements.Add(ReadStatement(token, depth));
                continue;
            }

            _current = token.Next;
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
            RecoverFromLostBrace(open, statements, depth);
        }

        return statements;
    }

    /// <summary>Indentation shows where the closing brace should have been.</summary>
    private void RecoverFromLostBrace(Token open, List<Statement> statements, int depth)
    {
        // A weight at the margin was meant to follow the block, so it is read again from there.
        // No block is read again, since nested ones would double the work at each level.
        var afterBlocks = statements.FindLastIndex(item => item.Body.Count > 0) + 1;
        var outside = statements.FindIndex(afterBlocks, item => item is LetSyntax && Column(item) == 1);
        if (outside >= 0 && depth == 1)
        {
            _current = statements[outside].First;
            statements.RemoveRange(outside, statements.Count - outside);
        }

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

    private Statement ReadStatement(Token first, int depth)
    {
        var head = _heads.Read(first, out _current, out var nesting);
        if (Math.Max(nesting, depth) > Limits.Nesting)
        {
            diagnostics.Add(SyntaxDiagnostics.NestedTooDeeply(first.Location));
            _current = depth > Limits.Nesting ? null : _current;
            return new BrokenSyntax(first, head.LastOrDefault() ?? first);
        }

        var statement = Parse(first, head);
        if (_current is { Text: "{" } open)
        {
            if (statement is not (DeclarationSyntax or BlockSyntax or EventSyntax or BrokenSyntax))
            {
                diagnostics.Add(SyntaxDiagnostics.UnexpectedBrace(open, statement));
                statement = new BrokenSyntax(first, statement.Last);
            }

            _current = open.Next;
            statement.Body = ReadStatements(open, depth + 1);
        }
        else if (Keywords.BeginsDeclaration(first) && statement is not ImportSyntax
            && _current is { } next && BelongsInside(next))
        {
            diagnostics.Add(SyntaxDiagnostics.MissingBrace(head[^1], statement));
            statement.Body = ReadStatements(first, depth + 1);
        }

        return statement;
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
