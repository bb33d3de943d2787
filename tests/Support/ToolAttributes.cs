namespace DesignAsCode.Testing;

/// <summary>A fact that is skipped, visibly, where a tool is missing.</summary>
internal sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params string[] tools) => Skip = Tool.SkipReason(tools);
}

/// <summary>A theory that is skipped, visibly, where a tool is missing.</summary>
internal sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(params string[] tools) => Skip = Tool.SkipReason(tools);
}
