using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Binding;

/// <summary>
/// The grammar lets any declaration have a kind, a <c>for</c> and an <c>on</c>; this refuses those that it has no use for.
/// </summary>
internal static class Clauses
{
    public static void Forbid(
        Block block, DeclarationSyntax syntax, bool takesKind = true, bool takesFor = true, bool takesOn = false)
    {
        Token?[] strays =
        [
            takesKind ? null : syntax.Kind,
            takesFor || syntax.For.Count == 0 ? null : syntax.For[0],
            takesOn ? null : syntax.On,
        ];
        if (Array.Find(strays, stray => stray is not null) is { Previous: { } word } name)
        {
            var advice = takesFor && syntax.For.Count == 0 ? $"Did you mean 'for {name.Text}'?" : "Remove it.";
            block.Refuse(
                DeclarationDiagnostics.NoEffect(new Node(word, name), $"means nothing to a {syntax.Keyword.Text}", advice));
        }
    }
}
