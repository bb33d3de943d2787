using System.Numerics;
using DesignAsCode.Runtime;

namespace DesignAsCode.Control.Converters;

/// <summary>
/// The small-signal current that a cause sends to the output: Direct + Residue / (s + decay), as a mean over the period.
/// </summary>
/// <param name="Direct">What the cause does at once.</param>
/// <param name="Residue">What it does through the inductor's current.</param>
/// <param name="DirectAtZero">As <paramref name="Direct"/>, but to the current at the instant of counter zero.</param>
internal readonly record struct Feed(double Direct, double Residue, double DirectAtZero)
{
    public static Feed operator +(Feed a, Feed b) =>
        new(a.Direct + b.Direct, a.Residue + b.Residue, a.DirectAtZero + b.DirectAtZero);

    public Complex At(Complex lag) => Direct + Residue * lag;
}

/// <summary>One phase, or several taken as one, as a first-order source of current into the output.</summary>
/// <param name="Decay">In rad/s; zero for a lossless phase in continuous conduction.</param>
/// <param name="ShareAtZero">
/// What the inductor's current adds to the output's at counter zero, as a multiple of what it adds to the mean.
/// </param>
internal readonly record struct PhaseResponse(double Decay, Feed FromDuty, Feed FromInput, Feed FromOutput, double ShareAtZero)
{
    private const double Nudge = 1e-6;

    /// <summary>
    /// Differentiates the averaged simulator's own equations by central differences, which are good to about nine digits.
    /// The conduction mode is held, so a point on the boundary gets one mode's model and not a blend. Null if no current flows.
    /// </summary>
    public static PhaseResponse? Of(Circuit circuit, int phase, OperatingPoint point)
    {
        double duty = point.Duty.Value, input = circuit.Input, output = point.Output.Value;
        var current = point.PhaseCurrents[phase].Value;
        var nominal = new AveragedPhase(circuit, phase, duty, output);
        var region = nominal.Rest(circuit.Frequency).Region;
        if (region == Region.Blocked)
        {
            return null;
        }

        var law = nominal.LawOf(region);
        var perHenry = circuit.On[phase].PerHenry;
        var share = nominal.Fed(law with { OnFixed = 0 }, 1);

        // Where the first phase's counter zero falls in this one's period, counted from the middle of its pulse.
        var place = 0.5 - (double)phase / circuit.Phases;
        var wrap = place + duty / 2 < 0 ? 1 : 0;
        var coupling = (Math.Abs(place) < duty / 2 ? circuit.On[phase] : circuit.Off[phase]).Output;
        var byCurrent = Nudge * (Math.Abs(current) + Nudge);
        var shareAtZero =
            (AtZero(nominal, duty, current + byCurrent) - AtZero(nominal, duty, current - byCurrent)) / (2 * byCurrent);

        var response = new PhaseResponse(
            law.Resistance * perHenry,
            Slope(Nudge * Math.Max(duty, Nudge), 0, 0),
            Slope(0, Nudge * input, 0),
            Slope(0, 0, Nudge * Math.Max(output, Nudge * circuit.Scale)),
            share == 0 ? 0 : shareAtZero / share);
        circuit.Set(Setting.InputVoltage, input);
        return region == Region.Discontinuous ? response.WithLateSample() : response;

        double AtZero(in AveragedPhase averaged, double d, double mean) =>
            coupling * averaged.Triangle(region, mean, place + d / 2 + wrap);

        Feed Slope(double byDuty, double byInput, double byOutput)
        {
            var (up, down) =
                (At(duty + byDuty, input + byInput, output + byOutput), At(duty - byDuty, input - byInput, output - byOutput));
            var span = 2 * (byDuty + byInput + byOutput);
            return span == 0
                ? default
                : new(
                    (up.Fed - down.Fed) / span,
                    share * perHenry * (up.Across - down.Across) / span,
                    (up.AtZero - down.AtZero) / span);
        }

        (double Across, double Fed, double AtZero) At(double d, double vin, double v)
        {
            circuit.Set(Setting.InputVoltage, vin);
            var moved = new AveragedPhase(circuit, phase, d, v);
            var movedLaw = moved.LawOf(region);
            return (movedLaw.Drive - movedLaw.Resistance * current, moved.Fed(movedLaw, current), AtZero(moved, d, current));
        }
    }

    /// <summary>
    /// Both as one. Weighting by admittance keeps the damping of the resonance, and leaves an error of second order.
    /// </summary>
    public PhaseResponse Merge(PhaseResponse other)
    {
        var both = FromOutput + other.FromOutput;
        var weight = both.Residue == 0 ? 0.5 : other.FromOutput.Residue / both.Residue;
        return new(
            Decay + weight * (other.Decay - Decay),
            FromDuty + other.FromDuty,
            FromInput + other.FromInput,
            both,
            ShareAtZero + weight * (other.ShareAtZero - ShareAtZero));
    }

    /// <summary>
    /// A sample inside a pulse that began at zero current shows the duty before it, never the one that is written with it.
    /// So the duty's direct part goes through the fast pole instead, at the same gain.
    /// </summary>
    private PhaseResponse WithLateSample()
    {
        var share = FromDuty.DirectAtZero * Decay / FromDuty.Residue;
        return this with
        {
            ShareAtZero = ShareAtZero + share,
            FromDuty = FromDuty with { DirectAtZero = 0 },
            FromOutput = FromOutput with { DirectAtZero = FromOutput.DirectAtZero - share * FromOutput.Residue / Decay },
        };
    }
}
