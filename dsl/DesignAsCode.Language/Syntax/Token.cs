using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Syntax;

internal enum TokenKind
{
    Name,
    Number,

    /// <summary>Whatever word or sign follows a number; the binder decides whether it is a unit.</summary>
    Unit,
    String,
    Symbol,
    Comment,

    /// <summary>Text that the lexer has already complained of.</summary>
    Invalid,

    /// <summary>Marks the end of a statement for the grammar.</summary>
    End,
}

/// <param name="text">With typographic signs in their ASCII form.</param>
internal sealed class Token(TokenKind kind, string text, SourceText source, int start, int end)
{
    public TokenKind Kind => kind;

    public string Text => text;

    public SourceText Source => source;

    public int Start => start;

    public int End => end;

    /// <summary>The token before this one in the file, comments aside.</summary>
    public Token? Previous { get; set; }

    /// <summary>The token after this one in the file, comments aside.</summary>
    public Token? Next { get; set; }

    public bool StartsLine { get; set; }

    public bool TouchesPrevious => Previous?.End == start;

    /// <summary>Whether this is a name that the same line assigns to.</summary>
    public bool IsAssigned => kind == TokenKind.Name && Next is { Text: "=", StartsLine: false };

    public Location Location => source.Locate(start, end);

    /// <summary>A string without its quotes.</summary>
    public string Contents => text[1..^1];

    /// <summary>For messages: in quotes, and cut short if it is long.</summary>
    public string Quoted => Quote(text);

    public static string Quote(string text) =>
        text.Length <= 60 ? $"'{text}'" : $"'{text[..(char.IsHighSurrogate(text[56]) ? 56 : 57)]}...'";
}
