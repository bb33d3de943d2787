using System.Text;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Syntax;

/// <summary>A stretch of tokens.</summary>
internal record Node(Token First, Token Last)
{
    public Location Location => First.Source.Locate(First.Start, Last.End);

    /// <summary>As written, but on one line and without comments.</summary>
    public string Text => TextUpTo(int.MaxValue);

    /// <summary>For messages: in quotes, and cut short if it is long.</summary>
    public string Quoted => Token.Quote(TextUpTo(100));

    private string TextUpTo(int length)
    {
        var text = new StringBuilder(First.Text);
        for (var token = First; token != Last && text.Length < length;)
        {
            token = token.Next!;
            text.Append(token.TouchesPrevious ? "" : " ").Append(token.Text);
        }

        return text.ToString();
    }
}

internal abstract record ExpressionSyntax(Token First, Token Last) : Node(First, Last);

internal sealed record NumberSyntax(Token Digits, Token? Unit) : ExpressionSyntax(Digits, Unit ?? Digits);

internal sealed record StringSyntax(Token Token) : ExpressionSyntax(Token, Token);

internal sealed record NameSyntax(Token Name) : ExpressionSyntax(Name, Name);

internal sealed record MemberSyntax(Token Owner, Token Member) : ExpressionSyntax(Owner, Member);

internal sealed record CallSyntax(Token Function, IReadOnlyList<ArgumentSyntax> Arguments, Token Close)
    : ExpressionSyntax(Function, Close);

internal sealed record ArgumentSyntax(Token? Name, ExpressionSyntax Value) : Node(Name ?? Value.First, Value.Last);

internal sealed record GroupSyntax(Token Open, ExpressionSyntax Inner, Token Close) : ExpressionSyntax(Open, Close);

internal sealed record ListSyntax(Token Open, IReadOnlyList<ExpressionSyntax> Items, Token Close) : ExpressionSyntax(Open, Close);

internal sealed record SignSyntax(Token Sign, ExpressionSyntax Operand) : ExpressionSyntax(Sign, Operand.Last);

internal sealed record PowerSyntax(ExpressionSyntax Base, ExpressionSyntax Exponent)
    : ExpressionSyntax(Base.First, Exponent.Last);

/// <summary>Operands of one precedence, held flat so that a long sum is no deep tree.</summary>
internal sealed record ChainSyntax(ExpressionSyntax Head, IReadOnlyList<LinkSyntax> Links)
    : ExpressionSyntax(Head.First, Links[^1].Operand.Last);

internal sealed record LinkSyntax(Token Operator, ExpressionSyntax Operand);

internal sealed record RangeSyntax(ExpressionSyntax From, ExpressionSyntax To) : ExpressionSyntax(From.First, To.Last);

/// <summary>The span covers what comes before the braces, if there are any.</summary>
internal abstract record Statement(Token First, Token Last) : Node(First, Last)
{
    public IReadOnlyList<Statement> Body { get; set; } = [];
}

internal sealed record ImportSyntax(Token Keyword, Token Path) : Statement(Keyword, Path);

internal sealed record LetSyntax(Token Keyword, Token Name, ExpressionSyntax Value) : Statement(Keyword, Value.Last);

/// <summary>A converter, plant, controller, scenario or target.</summary>
internal sealed record DeclarationSyntax(Token Keyword, Token Name, Token? Kind, IReadOnlyList<Token> For, Token? On)
    : Statement(Keyword, Name);

/// <param name="Over">The ramp time of a change in an event.</param>
internal sealed record AssignmentSyntax(Token Name, ExpressionSyntax Value, ExpressionSyntax? Over = null)
    : Statement(Name, (Over ?? Value).Last);

internal sealed record BlockSyntax(Token Name) : Statement(Name, Name);

internal sealed record VarySyntax(Token Keyword, Token Field, LinkSyntax Values) : Statement(Keyword, Values.Operand.Last);

internal sealed record MinimizeSyntax(Token Keyword, IReadOnlyList<ExpressionSyntax> Peaks) : Statement(Keyword, Peaks[^1].Last);

internal sealed record RequireSyntax(Token Keyword, ExpressionSyntax Figure, LinkSyntax Limit)
    : Statement(Keyword, Limit.Operand.Last);

internal sealed record EventSyntax(Token Keyword, ExpressionSyntax Time, IReadOnlyList<AssignmentSyntax> Changes)
    : Statement(Keyword, Changes[^1].Last);

/// <summary>
/// A statement with a syntax error. It stays in the tree, so that what it would have declared is not reported missing.
/// </summary>
internal sealed record BrokenSyntax(Token First, Token Last) : Statement(First, Last);
