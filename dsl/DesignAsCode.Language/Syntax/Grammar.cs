using Pidgin;
using static Pidgin.Parser;
using static Pidgin.Parser<DesignAsCode.Language.Syntax.Token>;

namespace DesignAsCode.Language.Syntax;

/// <summary>The grammar of one statement, up to its braces. Keywords are reserved only where a statement expects them.</summary>
/// <remarks>
/// Tokens and results are all reference types, so the runtime compiles each Pidgin combinator once and shares the code.
/// A rule that yields a struct would cost every cold start more compilation.
/// </remarks>
internal static class Grammar
{
    private static readonly Parser<Token, Token> Name = Of(TokenKind.Name, "a name");

    private static readonly Parser<Token, Token> QuotedText = Of(TokenKind.String, "a file name in double quotes");

    private static readonly Parser<Token, Token> AssignedName = Token(token => token.IsAssigned).Before(Word("="));

    private static readonly Parser<Token, Token> End = Of(TokenKind.End, "the end of the statement");

    private static readonly Parser<Token, ExpressionSyntax> Value = Rec(() => RangeOrSum!);

    private static readonly Parser<Token, ArgumentSyntax> Argument =
        Map((name, value) => new ArgumentSyntax(name, value), Maybe(AssignedName), Value);

    private static readonly Parser<Token, ExpressionSyntax> Atom = OneOf(
        Map(
            ExpressionSyntax (digits, unit) => new NumberSyntax(digits, unit),
            Of(TokenKind.Number, "a number"),
            Maybe(Of(TokenKind.Unit, "a unit"))),
        Map(
            ExpressionSyntax (name, arguments, close) => new CallSyntax(name, arguments ?? [], close),
            NameBefore("("),
            Maybe(Commas(Argument)),
            Word(")")),
        Map(ExpressionSyntax (owner, member) => new MemberSyntax(owner, member), NameBefore("."), Name),
        Name.Select(ExpressionSyntax (name) => new NameSyntax(name)),
        QuotedText.Select(ExpressionSyntax (text) => new StringSyntax(text)),
        Map(ExpressionSyntax (open, inner, close) => new GroupSyntax(open, inner, close), Word("("), Value, Word(")")),
        Map(ExpressionSyntax (open, items, close) => new ListSyntax(open, items, close), Word("["), Commas(Value), Word("]")))
        .Labelled("a value");

    private static readonly Parser<Token, ExpressionSyntax> Power =
        Map(
            (atom, exponent) => exponent is null ? atom : new PowerSyntax(atom, exponent),
            Atom,
            Maybe(Word("^").Then(Signed(Atom))));

    private static readonly Parser<Token, ExpressionSyntax> Sum = Chain(Chain(Signed(Power), Word("*", "/")), Word("+", "-"));

    private static readonly Parser<Token, ExpressionSyntax> RangeOrSum =
        Map((from, to) => to is null ? from : new RangeSyntax(from, to), Sum, Maybe(Word("..").Then(Sum)));

    private static readonly Parser<Token, AssignmentSyntax> Change = Map(
        (name, value, over) => new AssignmentSyntax(name, value, over),
        Name.Before(Word("=")),
        Value,
        Maybe(Word("over").Then(Value)));

    private static readonly Parser<Token, Statement> Declaration = Map(
        Statement (head, plants, converter) => head with { For = plants ?? [], On = converter },
        Map(
            (keyword, name, kind) => new DeclarationSyntax(keyword, name, kind, [], null),
            Word(Keywords.Declarations),
            Name,
            Maybe(Word(":").Then(Name))),
        Maybe(Word("for").Then(Commas(Name))),
        Maybe(Word("on").Then(Name)));

    public static Parser<Token, Statement> Statement { get; } = OneOf(
        Map(Statement (name, value) => new AssignmentSyntax(name, value), AssignedName, Value),
        Declaration,
        Map(Statement (keyword, path) => new ImportSyntax(keyword, path), Word("import"), QuotedText),
        Map(
            Statement (keyword, name, value) => new LetSyntax(keyword, name, value),
            Word("let", "weight"),
            Name.Before(Word("=")),
            Value),
        Map(
            Statement (keyword, name, values) => new VarySyntax(keyword, name, values),
            Word("vary"),
            Name,
            Link(Word("over", "by"), Value)),
        Map(Statement (keyword, peaks) => new MinimizeSyntax(keyword, peaks), Word("minimize"), Commas(Value)),
        Map(
            Statement (keyword, figure, limit) => new RequireSyntax(keyword, figure, limit),
            Word("require", "prefer"),
            Value,
            Link(Word("<=", ">=", "<", ">", "in"), Value)),
        Map(
            Statement (keyword, time, changes) => new EventSyntax(keyword, time, changes),
            Word("at"),
            Value.Before(Word(":")),
            Commas(Change)),
        Token(token => token is { Kind: TokenKind.Name, Next.Text: "{" }).Select(Statement (name) => new BlockSyntax(name)))
        .Before(End);

    private static Parser<Token, Token> Of(TokenKind kind, string label) => Token(token => token.Kind == kind).Labelled(label);

    private static Parser<Token, Token> Word(params string[] words) =>
        Token(token => token.Kind is TokenKind.Name or TokenKind.Symbol && Array.IndexOf(words, token.Text) >= 0)
            .Labelled($"'{string.Join("', '", words)}'");

    /// <summary>Looks one token ahead, which is all that the grammar needs in place of backtracking.</summary>
    private static Parser<Token, Token> NameBefore(string symbol) =>
        Token(token => token is { Kind: TokenKind.Name, Next.StartsLine: false } && token.Next.Text == symbol)
            .Before(Word(symbol));

    private static Parser<Token, T?> Maybe<T>(Parser<Token, T> parser)
        where T : class => OneOf<Token, T?>(parser!, Return<T?>(null));

    private static Parser<Token, List<T>> Commas<T>(Parser<Token, T> item) =>
        Map(List<T> (first, rest) => [first, .. rest], item, Word(",").Then(item).Many());

    private static Parser<Token, LinkSyntax> Link(Parser<Token, Token> word, Parser<Token, ExpressionSyntax> operand) =>
        Map((first, second) => new LinkSyntax(first, second), word, operand);

    /// <summary>
    /// "284* + 9" and "( + 395)" have lost an s, so a sign that could be a binary operator must be written like a sign.
    /// </summary>
    private static bool IsSign(Token token) => (token.Previous?.Text is "+" or "-" or "*" or "/", token.Text) switch
    {
        (false, "-") => true,
        (true, "-") or (false, "+") => token.Next is { TouchesPrevious: true },
        _ => false,
    };

    private static Parser<Token, ExpressionSyntax> Signed(Parser<Token, ExpressionSyntax> operand) =>
        Map((sign, value) => sign is null ? value : new SignSyntax(sign, value), Maybe(Token(IsSign)), operand);

    private static Parser<Token, ExpressionSyntax> Chain(
        Parser<Token, ExpressionSyntax> operand, Parser<Token, Token> operators) =>
        Map(
            (head, links) => links.ToList() is { Count: > 0 } all ? new ChainSyntax(head, all) : head,
            operand,
            Link(operators, operand).Many());
}
