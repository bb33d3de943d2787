using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Values;

/// <summary>What an expression comes to.</summary>
internal abstract record Value
{
    /// <summary>For messages: "a voltage", "a list".</summary>
    public abstract string Noun { get; }

    public static implicit operator Value(Diagnostic diagnostic) => new Refusal(diagnostic);
}

/// <summary>The outcome of an operation that has none. It lets arithmetic stay free of side effects.</summary>
internal sealed record Refusal(Diagnostic Diagnostic) : Value
{
    public override string Noun => "an error";
}

internal sealed record ListValue(IReadOnlyList<Operand> Items) : Value
{
    public override string Noun => "a list";
}

internal sealed record RangeValue(Operand From, Operand To) : Value
{
    public override string Noun => "a range";
}

/// <summary>A value and the text that gave it.</summary>
internal sealed record Operand(Value Value, Node Node);
