using System.Globalization;
using DesignAsCode.Language.Diagnostics;
using static DesignAsCode.Language.Syntax.Characters;

namespace DesignAsCode.Language.Syntax;

/// <summary>Splits text into tokens, comments included.</summary>
internal sealed class Lexer(SourceText source, DiagnosticBag diagnostics)
{
    private readonly string text = source.Text;
    private readonly List<Token> tokens = [];
    private Token? previous;
    private bool startsLine = true;
    private int position;
    private int lastStrayLine = -1;

    public List<Token> Read()
    {
        while (position < text.Length)
        {
            var character = text[position];
            if (IsLineBreak(character) || IsSpace(character))
            {
                startsLine |= IsLineBreak(character);
                position++;
            }
            else if (character == '/' && At(position + 1) is '/' or '*')
            {
                ReadComment();
            }
            else if (char.IsAsciiDigit(character) || (character == '.' && char.IsAsciiDigit(At(position + 1))))
            {
                ReadNumber();
                ReadUnit();
            }
            else if (char.IsLetter(character) || character == '_')
            {
                Add(TokenKind.Name, EndOfWord(position));
            }
            else if (IsQuote(character))
            {
                ReadString();
            }
            else
            {
                ReadSymbol();
            }
        }

        return tokens;
    }

    private char At(int offset) => offset < text.Length ? Plain(text[offset]) : '\0';

    private void ReadComment()
    {
        if (At(position + 1) == '/')
        {
            Add(TokenKind.Comment, source.EndOfLine(position));
            return;
        }

        var close = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
        if (close < 0)
        {
            diagnostics.Add(SyntaxDiagnostics.UnclosedComment(source.Locate(position, position + 2)));
        }

        var end = close < 0 ? text.Length : close + 2;
        startsLine |= source.LineOf(position) != source.LineOf(end);
        Add(TokenKind.Comment, end);
    }

    /// <summary>
    /// A number has no sign, and neither the ".." of a range nor the first letter of a unit is taken for part of it.
    /// </summary>
    private void ReadNumber()
    {
        var end = EndOfDigits(position);
        if (At(end) == '.' && At(end + 1) != '.')
        {
            end = EndOfDigits(end + 1);
        }

        var exponent = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
        if (At(end) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)))
        {
            end = EndOfDigits(exponent);
        }

        Add(TokenKind.Number, end, Plain(text[position..end]));
    }

    private void ReadUnit()
    {
        var start = EndOfSpace(position);
        var end = At(start) is '%' or '°' or '˚' ? start + 1 : char.IsLetter(At(start)) ? EndOfWord(start) : start;
        var unit = text[start..end];
        if (unit is "" or "over" or "in" || (start > position && At(EndOfSpace(end)) == '=' && Units.Find(unit) is null))
        {
            return;
        }

        var slash = EndOfSpace(end);
        if (At(slash) == '/' && EndOfSpace(slash + 1) is var below
            && $"{unit}/{text[below..EndOfWord(below)]}" is var compound && Units.Find(compound) is not null)
        {
            (unit, end) = (compound, EndOfWord(below));
        }

        position = start;
        Add(TokenKind.Unit, end, unit);
    }

    /// <summary>There are no escapes, so that a Windows path can be pasted.</summary>
    private void ReadString()
    {
        var end = position + 1;
        while (end < text.Length && !IsLineBreak(text[end])
            && !(text[position] == '"' ? text[end] == '"' : IsQuote(text[end])))
        {
            end++;
        }

        if (IsQuote(At(end)))
        {
            Add(TokenKind.String, end + 1, $"\"{text[(position + 1)..end]}\"");
            return;
        }

        diagnostics.Add(SyntaxDiagnostics.UnclosedString(source.Locate(position, end), text[position..end]));
        var brace = text.LastIndexOf('}', end - 1, end - position);
        Add(TokenKind.Invalid, brace < 0 ? end : brace);
    }

    private void ReadSymbol()
    {
        var character = At(position);
        if ((character is '<' or '>' && At(position + 1) == '=') || (character == '.' && At(position + 1) == '.'))
        {
            Add(TokenKind.Symbol, position + 2);
        }
        else if (character is '≤' or '≥')
        {
            Add(TokenKind.Symbol, position + 1, character == '≤' ? "<=" : ">=");
        }
        else if ("{}()[],;:.=<>+-*/^".Contains(character))
        {
            Add(TokenKind.Symbol, position + 1, character.ToString());
        }
        else
        {
            ReadStray(character);
        }
    }

    private void ReadStray(char character)
    {
        var end = position + (char.IsSurrogatePair(text, position) ? 2 : 1);
        if (source.LineOf(position) != lastStrayLine)
        {
            lastStrayLine = source.LineOf(position);
            var isVisible = char.GetUnicodeCategory(character) is not (UnicodeCategory.Control or UnicodeCategory.Format);
            var shown = character == '\'' ? "An apostrophe" : isVisible ? $"'{text[position..end]}'" : $"U+{(int)character:X4}";
            diagnostics.Add(SyntaxDiagnostics.StrayCharacter(source.Locate(position, end), character, shown));
        }

        // The comment signs of Python and MATLAB: what follows is prose, which would only bring more errors.
        var isComment = character == '#' || (character == '%' && startsLine);
        Add(isComment ? TokenKind.Comment : TokenKind.Invalid, isComment ? source.EndOfLine(position) : end);
    }

    private int EndOfDigits(int offset)
    {
        while (char.IsAsciiDigit(At(offset)) || (At(offset) == '_' && char.IsAsciiDigit(At(offset + 1))))
        {
            offset++;
        }

        return offset;
    }

    private int EndOfWord(int offset)
    {
        while (char.IsLetterOrDigit(At(offset)) || At(offset) == '_')
        {
            offset++;
        }

        return offset;
    }

    private int EndOfSpace(int offset)
    {
        while (IsSpace(At(offset)))
        {
            offset++;
        }

        return offset;
    }

    private void Add(TokenKind kind, int end, string? plain = null)
    {
        var token = new Token(kind, plain ?? text[position..end], source, position, end);
        tokens.Add(token);
        position = end;
        if (kind != TokenKind.Comment)
        {
            (token.Previous, token.StartsLine) = (previous, startsLine);
            previous?.Next = token;
            (previous, startsLine) = (token, false);
        }
    }
}
