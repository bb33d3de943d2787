using System.Numerics;
using DesignAsCode.Runtime;

namespace DesignAsCode.Control.Converters;

/// <summary>The small-signal current that a cause sends to the output: Direct + Residue / (s + decay).</summary>
internal readonly record struct Feed(double Direct, double Residue)
{
    public static Feed operator +(Feed a, Feed b) => new(a.Direct + b.Direct, a.Residue + b.Residue);

    public Complex At(Complex lag) => Direct + Residue * lag;
}

/// <summary>One phase, or several taken as one, as a first-order source of current into the output.</summary>
/// <param name="Decay">In rad/s; zero for a lossless phase in continuous conduction.</param>
internal readonly record struct PhaseResponse(double Decay, Feed FromDuty, Feed FromInput, Feed FromOutput)
{
    private const double Nudge = 1e-6;

    /// <summary>
    /// Differentiates the averaged simulator's own equations by central differences, which are good to about nine digits.
    /// The conduction mode is held, so a point on the boundary gets one mode's model and not a blend. Null if no current flows.
    /// </summary>
    public static PhaseResponse? Of(Circuit circuit, int phase, OperatingPoint point)
    {
        double duty = point.Duty.Value, input = circuit.Input, output = point.Output.Value, current = point.PhaseCurrents[phase].Value;
        var nominal = new AveragedPhase(circuit, phase, duty, output);
        var region = nominal.Rest(circuit.Frequency).Region;
        if (region == Region.Blocked)
        {
            return null;
        }

        var law = nominal.LawOf(region);
        var perHenry = circuit.On[phase].PerHenry;
        var share = nominal.Fed(law with { OnFixed = 0 }, 1);
        var response = new PhaseResponse(
            law.Resistance * perHenry,
            Slope(Nudge * Math.Max(duty, Nudge), 0, 0),
            Slope(0, Nudge * input, 0),
            Slope(0, 0, Nudge * Math.Max(output, Nudge * circuit.Scale)));
        circuit.Set(Setting.InputVoltage, input);
        return response;

        Feed Slope(double byDuty, double byInput, double byOutput)
        {
            var (above, below) = (At(duty + byDuty, input + byInput, output + byOutput), At(duty - byDuty, input - byInput, output - byOutput));
            var span = 2 * (byDuty + byInput + byOutput);
            return span == 0 ? default : new((above.Fed - below.Fed) / span, share * perHenry * (above.Across - below.Across) / span);
        }

        (double Across, double Fed) At(double d, double vin, double v)
        {
            circuit.Set(Setting.InputVoltage, vin);
            var moved = new AveragedPhase(circuit, phase, d, v);
            var movedLaw = moved.LawOf(region);
            return (movedLaw.Drive - movedLaw.Resistance * current, moved.Fed(movedLaw, current));
        }
    }

    /// <summary>Both as one. Weighting the decays by admittance keeps the damping of the resonance, and leaves an error of second order.</summary>
    public PhaseResponse Merge(PhaseResponse other)
    {
        var both = FromOutput + other.FromOutput;
        var weight = both.Residue == 0 ? 0.5 : other.FromOutput.Residue / both.Residue;
        return new(Decay + weight * (other.Decay - Decay), FromDuty + other.FromDuty, FromInput + other.FromInput, both);
    }
}
