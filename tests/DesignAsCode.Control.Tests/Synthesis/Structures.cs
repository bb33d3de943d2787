using DesignAsCode.Control.Synthesis;

namespace DesignAsCode.Control.Tests.Synthesis;

internal static class Structures
{
    public static Structure Pi => new(Zeros: 1, Poles: 1);

    /// <summary>With a filtered derivative.</summary>
    public static Structure Pid => new(Zeros: 2, Poles: 2);

    public static Structure Type2 => new(Zeros: 1, Poles: 2);

    public static Structure Type3 => new(Zeros: 2, Poles: 3);
}
