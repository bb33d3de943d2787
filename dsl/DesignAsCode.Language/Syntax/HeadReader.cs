using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Language.Syntax;

/// <summary>Decides which line breaks end a statement. A bracket that is never closed holds no later line.</summary>
internal sealed class HeadReader(List<Token> tokens, DiagnosticBag diagnostics)
{
    private readonly HashSet<Token> _matchedBrackets = MatchBrackets(tokens);

    /// <summary>Takes the tokens up to the end of the statement or its opening brace.</summary>
    /// <param name="deepest">How far its brackets nest.</param>
    public List<Token> Read(Token first, out Token? next, out int deepest)
    {
        List<Token> head = [];
        int brackets = 0, nesting = 0;
        deepest = 0;
        for (next = first; next is { Text: not ("{" or "}" or ";") } token; next = token.Next)
        {
            if (brackets == 0 && token != first && token.StartsLine && !ContinuesLine(token))
            {
                break;
            }

            if (brackets == 0 && token is { Text: ",", Next.IsAssigned: true } && first.IsAssigned && nesting == 0
                && !head.Exists(earlier => earlier.Text == "at"))
            {
                diagnostics.Add(SyntaxDiagnostics.CommaBetweenFields(token));
                next = token.Next;
                break;
            }

            var step = token.Text is "(" or "[" ? 1 : token.Text is ")" or "]" ? -1 : 0;
            brackets += _matchedBrackets.Contains(token) ? step : 0;
            nesting += step;
            deepest = Math.Max(deepest, nesting);
            head.Add(token);
        }

        return head;
    }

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
            !Keywords.BeginsStatement(token) && !token.IsAssigned && token.Next?.Text != "{",
        _ => false,
    };
}
