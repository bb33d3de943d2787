using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>A value that moves in a straight line and then stays.</summary>
internal readonly record struct Ramp(double From, double To, double Start, double End)
{
    public static Ramp Constant(double value) => new(value, value, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double time) =>
        time >= End ? To : time <= Start ? From : From + (To - From) * (time - Start) / (End - Start);
}
