using System.Numerics;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Models;

/// <summary>
/// G is the response of the mean output, but an ADC reads one instant, when the ESR carries that instant's current.
/// A filter at the pin puts the truth between the two, so where they differ a sampled loop has to hold on both.
/// </summary>
internal static class SampledView
{
    public const string Note =
        "Through the ESR, the ADC sees another response than the mean output has. The loop is held on both; "
        + "the corners marked \"as sampled\" are the ADC's.";

    /// <summary>Relative, so 0.15 dB or 1 deg: less than the averaged model's own error.</summary>
    private const double Negligible = 0.0175;

    private static readonly double[] SharesOfSwitching = [0.001, 0.003, 0.01, 0.03, 0.1];

    /// <returns>Null if the corner comes from no converter, or the ADC sees what the mean does.</returns>
    public static Corner? Of(Corner corner)
    {
        if (corner.SampledG?.Invoke() is not { } sampled)
        {
            return null;
        }

        var differs = SharesOfSwitching
            .Select(share => share * Math.Tau * corner.SwitchingFrequency!.Value)
            .Any(omega => Complex.Log(sampled.At(omega) / corner.Plant.G.At(omega)).Magnitude > Negligible);
        return differs ? corner with { Name = $"{corner.Name}, as sampled", Plant = corner.Plant with { G = sampled } } : null;
    }
}
