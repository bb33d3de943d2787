namespace DesignAsCode.Language;

/// <summary>What a design may not exceed. Each is far above real use, and keeps a mistake from becoming a hang.</summary>
public static class Limits
{
    public const int FileBytes = 1 << 20;

    public const int Files = 100;

    /// <summary>Of brackets, signs and powers in one statement, and of names that are defined by other names.</summary>
    public const int Nesting = 64;

    /// <summary>Operators and operands in a formula, with every name written out.</summary>
    public const int FormulaSize = 5000;

    /// <summary>Operators on the longest path through such a formula.</summary>
    public const int FormulaDepth = 250;

    /// <summary>Of a transfer function, and so of a power of one.</summary>
    public const int Order = 40;

    /// <summary>Of a compensator, a Q filter, a fit or an identified model.</summary>
    public const int FreeOrder = 12;

    public const int Phases = 6;

    /// <summary>Of one converter, and of all the plants of one controller.</summary>
    public const int Corners = 10_000;

    public const int GridPoints = 100_000;

    /// <summary>Switching periods or samples in one scenario, summed over its controllers and corners.</summary>
    public const int SimulatedSteps = 500_000_000;

    /// <summary>In one PRBS run.</summary>
    public const int Samples = 100_000_000;

    /// <summary>Reported in one run.</summary>
    public const int Diagnostics = 100;
}
