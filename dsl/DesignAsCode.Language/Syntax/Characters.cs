namespace DesignAsCode.Language.Syntax;

/// <summary>Sees through the typography that word processors and PDFs leave in pasted text.</summary>
internal static class Characters
{
    /// <summary>Whatever an editor may show as a new line ends a comment, so that no visible statement is skipped.</summary>
    public static bool IsLineBreak(char character) => character is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    public static bool IsSpace(char character) =>
        (char.IsWhiteSpace(character) && !IsLineBreak(character)) || character is '\u200B' or '\u2060' or '\uFEFF';

    public static bool IsQuote(char character) => character is '"' or '“' or '”' or '„';

    public static char Plain(char character) => character switch
    {
        '\u2212' or '\u2010' or '\u2011' or '\u2012' or '\u2013' => '-',
        '×' or '·' or '\u2217' or '\u22C5' => '*',
        _ => character,
    };

    public static string Plain(string text)
    {
        var characters = text.ToCharArray();
        for (var i = 0; i < characters.Length; i++)
        {
            characters[i] = Plain(characters[i]);
        }

        return new string(characters);
    }
}
