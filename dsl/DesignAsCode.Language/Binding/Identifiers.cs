using System.Text;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Binding;

/// <summary>Checks the names that go into generated C and C#.</summary>
internal static class Identifiers
{
    private const int Longest = 100;

    /// <summary>Up to C23, since users choose their own dialect.</summary>
    private const string CKeywords =
        " alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern false"
        + " float for goto if inline int long nullptr register restrict return short signed sizeof static static_assert struct"
        + " switch thread_local true typedef typeof typeof_unqual union unsigned void volatile while ";

    /// <summary>The reserved words that C lacks, and the contextual ones that cannot name a type.</summary>
    private const string CSharpKeywords =
        " abstract as base byte catch checked class decimal delegate dynamic event explicit extension file finally fixed"
        + " foreach implicit in interface internal is lock namespace new null object operator out override params private"
        + " protected public readonly record ref required sbyte scoped sealed stackalloc string this throw try uint ulong"
        + " unchecked unsafe ushort using var virtual ";

    public static void Check(List<Symbol> symbols, DiagnosticBag diagnostics)
    {
        foreach (var symbol in symbols)
        {
            var name = symbol.Name;
            if (symbol is not { Syntax: DeclarationSyntax, Keyword: "converter" or "controller" or "scenario" })
            {
                continue;
            }

            var isC = CKeywords.Contains($" {name.Text} ", StringComparison.Ordinal);
            if (isC || CSharpKeywords.Contains($" {name.Text} ", StringComparison.Ordinal))
            {
                diagnostics.Add(NameDiagnostics.Keyword(name, isC ? "C" : "C#"));
            }
            else if (!Ascii.IsValid(name.Text) || !char.IsAsciiLetter(name.Text[0]) || name.Text.Length > Longest)
            {
                diagnostics.Add(NameDiagnostics.NoIdentifier(name, Longest));
            }
        }
    }
}
