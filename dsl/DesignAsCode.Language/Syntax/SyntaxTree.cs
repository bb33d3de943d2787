using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Language.Syntax;

/// <summary>A parsed file.</summary>
/// <param name="Tokens">All of them, comments included.</param>
internal sealed record SyntaxTree(IReadOnlyList<Token> Tokens, IReadOnlyList<Statement> Statements)
{
    private const string ConflictMarker = "<<<<<<< ";

    public static SyntaxTree Parse(SourceText source, DiagnosticBag diagnostics)
    {
        var marker = source.Text.IndexOf(ConflictMarker, StringComparison.Ordinal);
        if (marker == 0 || (marker > 0 && Characters.IsLineBreak(source.Text[marker - 1])))
        {
            diagnostics.Add(SyntaxDiagnostics.ConflictMarker(source.Locate(marker, source.EndOfLine(marker))));
            return new SyntaxTree([], []);
        }

        var tokens = new Lexer(source, diagnostics).Read();
        return new SyntaxTree(tokens, new StatementReader(tokens, diagnostics).ReadFile());
    }
}
