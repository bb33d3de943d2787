namespace DesignAsCode.Language.Syntax;

/// <summary>The words that give statements their shape.</summary>
internal static class Keywords
{
    /// <summary>Those that declare something with a body.</summary>
    public static readonly string[] Declarations = ["converter", "plant", "controller", "scenario", "target"];

    /// <summary>Those that begin a statement inside braces.</summary>
    public static readonly string[] Inner = ["vary", "minimize", "require", "prefer", "at"];

    /// <summary>Those that begin any statement.</summary>
    public static readonly string[] Leading = [.. Declarations, .. Inner, "import", "let", "weight"];

    public static bool BeginsDeclaration(Token token) =>
        (Declarations.Contains(token.Text) && token.Next is { Kind: TokenKind.Name, StartsLine: false })
        || token is { Text: "import", Next.Kind: TokenKind.String };

    public static bool BeginsStatement(Token token) =>
        Leading.Contains(token.Text)
            && token.Next is { Kind: not TokenKind.Symbol, StartsLine: false, Text: not ("for" or "on") };
}
