using System.Globalization;
using DesignAsCode.Language.Diagnostics;
using static DesignAsCode.Language.Syntax.Characters;

namespace DesignAsCode.Language.Syntax;

/// <summary>Splits text into tokens, comments included.</summary>
internal sealed class Lexer(SourceText source, DiagnosticBag diagnostics)
{
    private readonly string _text = source.Text;
    private readonly List<Token> _tokens = [];
    private Token? _previous;
    private bool _startsLine = true;
    private int _position;
    private int _lastStrayLine = -1;

    public List<Token> Read()
    {
        while (_position < _text.Length)
        {
            var character = _text[_position];
            if (IsLineBreak(character) || IsSpace(character))
            {
                _startsLine |= IsLineBreak(character);
                _position++;
            }
            else if (character == '/' && At(_position + 1) is '/' or '*')
            {
                ReadComment();
            }
            else if (char.IsAsciiDigit(character) || (character == '.' && char.IsAsciiDigit(At(_position + 1))))
            {
                ReadNumber();
                ReadUnit();
            }
            else if (char.IsLetter(character) || character == '_')
            {
                Add(TokenKind.Name, EndOfWord(_position));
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

        return _tokens;
    }

    private char At(int offset) => offset < _text.Length ? Plain(_text[offset]) : '\0';

    private void ReadComment()
    {
        if (At(_position + 1) == '/')
        {
            Add(TokenKind.Comment, source.EndOfLine(_position));
            return;
        }

        var close = _text.IndexOf("*/", _position + 2, StringComparison.Ordinal);
        if (close < 0)
        {
            diagnostics.Add(SyntaxDiagnostics.UnclosedComment(source.Locate(_position, _position + 2)));
        }

        var end = close < 0 ? _text.Length : close + 2;
        _startsLine |= source.LineOf(_position) != source.LineOf(end);
        Add(TokenKind.Comment, end);
    }

    /// <summary>
    /// A number has no sign, and neither the ".." of a range nor the first letter of a unit is taken for part of it.
    /// </summary>
    private void ReadNumber()
    {
        var end = EndOfDigits(_position);
        if (At(end) == '.' && At(end + 1) != '.')
        {
            end = EndOfDigits(end + 1);
        }

        var exponent = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
        if (At(end) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)))
        {
            end = EndOfDigits(exponent);
        }

        Add(TokenKind.Number, end, Plain(_text[_position..end]));
    }

    private void ReadUnit()
    {
        var start = EndOfSpace(_position);
        var end = At(start) is '%' or '°' or '˚' ? start + 1 : char.IsLetter(At(start)) ? EndOfWord(start) : start;
        var unit = _text[start..end];
        if (unit is "" or "over" or "in" || (start > _position && At(EndOfSpace(end)) == '=' && Units.Find(unit) is null))
        {
            return;
        }

        var slash = EndOfSpace(end);
        if (At(slash) == '/' && EndOfSpace(slash + 1) is var below
            && $"{unit}/{_text[below..EndOfWord(below)]}" is var compound && Units.Find(compound) is not null)
        {
            (unit, end) = (compound, EndOfWord(below));
        }

        _position = start;
        Add(TokenKind.Unit, end, unit);
    }

    /// <summary>There are no escapes, so that a Windows path can be pasted.</summary>
    private void ReadString()
    {
        var end = _position + 1;
        while (end < _text.Length && !IsLineBreak(_text[end])
            && !(_text[_position] == '"' ? _text[end] == '"' : IsQuote(_text[end])))
        {
            end++;
        }

        if (IsQuote(At(end)))
        {
            Add(TokenKind.String, end + 1, $"\"{_text[(_position + 1)..end]}\"");
            return;
        }

        diagnostics.Add(SyntaxDiagnostics.UnclosedString(source.Locate(_position, end), _text[_position..end]));
        var brace = _text.LastIndexOf('}', end - 1, end - _position);
        Add(TokenKind.Invalid, brace < 0 ? end : brace);
    }

    private void ReadSymbol()
    {
        var character = At(_position);
        if ((character is '<' or '>' && At(_position + 1) == '=') || (character == '.' && At(_position + 1) == '.'))
        {
            Add(TokenKind.Symbol, _position + 2);
        }
        else if (character is '≤' or '≥')
        {
            Add(TokenKind.Symbol, _position + 1, character == '≤' ? "<=" : ">=");
        }
        else if ("{}()[],;:.=<>+-*/^".Contains(character))
        {
            Add(TokenKind.Symbol, _position + 1, character.ToString());
        }
        else
        {
            ReadStray(character);
        }
    }

    private void ReadStray(char character)
    {
        var end = _position + (char.IsSurrogatePair(_text, _position) ? 2 : 1);
        if (source.LineOf(_position) != _lastStrayLine)
        {
            _lastStrayLine = source.LineOf(_position);
            var isVisible = char.GetUnicodeCategory(character) is not (UnicodeCategory.Control or UnicodeCategory.Format);
            var shown = character == '\'' ? "An apostrophe" : isVisible ? $"'{_text[_position..end]}'" : $"U+{(int)character:X4}";
            diagnostics.Add(SyntaxDiagnostics.StrayCharacter(source.Locate(_position, end), character, shown));
        }

        // The comment signs of Python and MATLAB: what follows is prose, which would only bring more errors.
        var isComment = character == '#' || (character == '%' && _startsLine);
        Add(isComment ? TokenKind.Comment : TokenKind.Invalid, isComment ? source.EndOfLine(_position) : end);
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
        var token = new Token(kind, plain ?? _text[_position..end], source, _position, end);
        _tokens.Add(token);
        _position = end;
        if (kind != TokenKind.Comment)
        {
            (token.Previous, token.StartsLine) = (_previous, _startsLine);
            _previous?.Next = token;
            (_previous, _startsLine) = (token, false);
        }
    }
}
