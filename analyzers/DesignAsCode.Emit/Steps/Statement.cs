namespace DesignAsCode.Emit.Steps;

public enum Relation
{
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// <summary>False if either side is NaN.</summary>
public sealed record Comparison(Term Left, Relation Relation, Term Right);

/// <summary>Holds when all of its comparisons do or, if negated, when one does not.</summary>
public sealed record Condition(IReadOnlyList<Comparison> All, bool IsNegated = false)
{
    public static Condition Of(params Comparison[] all) => new(all);

    public Condition Negated() => this with { IsNegated = !IsNegated };
}

public abstract record Statement;

public sealed record Assignment(Variable Target, Term Value) : Statement;

public sealed record Branch(Condition Condition, IReadOnlyList<Statement> Then, IReadOnlyList<Statement> Else) : Statement;

/// <param name="Value">Null in a routine with no result.</param>
public sealed record Return(Term? Value) : Statement;

/// <summary>A comment that heads the statements after it. It never holds a user's text.</summary>
public sealed record Remark(string Text) : Statement;
