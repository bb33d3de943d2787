using DesignAsCode.Control.Loops;
using DesignAsCode.Runtime;

namespace DesignAsCode.Control.Converters;

public static class SmallSignal
{
    /// <summary>G, Gv and Gi as transfer functions over one monic denominator, at a point from <see cref="OperatingPoint.Of"/>.</summary>
    public static Plant Linearise(Converter converter, OperatingPoint point) => throw new NotImplementedException();
}
