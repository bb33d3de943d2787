namespace DesignAsCode.Runtime;

/// <summary>
/// A steady state of the averaged circuit. Each phase's current follows in closed form from the duty and the output,
/// which leaves one equation: the phases feed what the load draws.
/// </summary>
internal sealed record Equilibrium(double Duty, double Output, double[] Currents, Region[] Regions, Reach Reach = Reach.Reached)
{
    private const int DutySteps = 32;

    /// <summary>
    /// With the least duty that gives the output. Past the peak of a lossy boost there is a second, wasteful one.
    /// </summary>
    public static Equilibrium AtOutput(Circuit circuit, double output)
    {
        if (Surplus(circuit, 0, output) > 0)
        {
            return AtRest(circuit) with { Reach = Reach.TooLow };
        }

        if (SufficientDuty(circuit, output) is { } duty)
        {
            return WithDutyUpTo(circuit, duty, output);
        }

        var rest = AtRest(circuit);
        var most = Scalar.Bisect(volts => SufficientDuty(circuit, volts) is not null, output, rest.Output).Holds;
        var nearest = SufficientDuty(circuit, most) is { } best ? WithDutyUpTo(circuit, best, most) : rest;
        return nearest with { Reach = Reach.TooHigh };
    }

    /// <summary>
    /// With the highest output that the duty gives, as a constant-power load allows several. Null if the output rises without
    /// end.
    /// </summary>
    public static Equilibrium? AtDuty(Circuit circuit, double duty)
    {
        Branch on = circuit.On[0], off = circuit.Off[0];
        var coupling = duty * on.Output + (1 - duty) * off.Output;
        var lossless = coupling > 0 ? (duty * on.Drive + (1 - duty) * off.Drive) / coupling : 0;
        var high = 2 * Math.Max(lossless, circuit.Scale);
        for (var doubling = 0; Surplus(circuit, duty, high) > 0; doubling++, high *= 2)
        {
            if (doubling == 20)
            {
                return null;
            }
        }

        var low = high;
        for (var step = 0; low > 0 && Surplus(circuit, duty, low) <= 0; step++)
        {
            (high, low) = (low, step < 200 ? 0.97 * low : 0);
        }

        (high, low) = Scalar.Bisect(volts => Surplus(circuit, duty, volts) > 0, high, low);
        return Between(circuit, (duty, high), (duty, low));
    }

    /// <summary>
    /// At zero duty. Only an extra load that pushes current in can leave it without a limit, and then it is taken at 0 V.
    /// </summary>
    public static Equilibrium AtRest(Circuit circuit) => AtDuty(circuit, 0) ?? Between(circuit, (0, 0), (0, 0));

    public static string Runaway(double duty) =>
        $"There is no steady state at a duty of {new Duty(duty)}: the load is too light, and the output rises without end.";

    /// <summary>Why an output cannot be reached, given this nearest one.</summary>
    public string Shortfall(double wanted) => $"The circuit cannot give {new Volts(wanted)}: "
        + $"the {(Reach == Reach.TooHigh ? "most" : "least")} is {new Volts(Output)}, at a duty of {new Duty(Duty)}.";

    /// <summary>What the phases feed, less what the load draws.</summary>
    private static double Surplus(Circuit circuit, double duty, double output)
    {
        var surplus = -circuit.Curve.At(output);
        for (var k = 0; k < circuit.Phases; k++)
        {
            var phase = new AveragedPhase(circuit, k, duty, output);
            var (region, current) = phase.Rest(circuit.Frequency);
            surplus += phase.Fed(phase.LawOf(region), current);
        }

        return surplus;
    }

    /// <summary>
    /// A duty that feeds the load, at most one step of the scan past the least that does; null if there is none.
    /// </summary>
    private static double? SufficientDuty(Circuit circuit, double output)
    {
        double best = 0, most = double.NegativeInfinity;
        for (var step = 0.0; step <= DutySteps; step++)
        {
            var surplus = Surplus(circuit, step / DutySteps, output);
            if (surplus >= 0)
            {
                return step / DutySteps;
            }

            (best, most) = surplus >= most ? (step, surplus) : (best, most);
        }

        var peak = Scalar.Maximise(
            duty => Surplus(circuit, duty, output), Math.Max(0, best - 1) / DutySteps, Math.Min(DutySteps, best + 1) / DutySteps);
        return Surplus(circuit, peak, output) >= 0 ? peak : null;
    }

    private static Equilibrium WithDutyUpTo(Circuit circuit, double enough, double output)
    {
        var (low, high) = Scalar.Bisect(
            duty => Surplus(circuit, duty, output) >= 0, Math.Max(0, enough - 1.0 / DutySteps), enough);
        return Between(circuit, (low, output), (high, output));
    }

    /// <summary>
    /// The currents of nearly lossless phases differ even between neighbouring doubles, so they are interpolated to balance the
    /// load.
    /// </summary>
    private static Equilibrium Between(Circuit circuit, (double Duty, double Output) starved, (double Duty, double Output) fed)
    {
        double under = Surplus(circuit, starved.Duty, starved.Output), over = Surplus(circuit, fed.Duty, fed.Output);
        var back = over > under ? Scalar.Clamp(over / (over - under), 0, 1) : 0;
        var (currents, regions) = (new double[circuit.Phases], new Region[circuit.Phases]);
        for (var k = 0; k < circuit.Phases; k++)
        {
            (regions[k], currents[k]) = new AveragedPhase(circuit, k, fed.Duty, fed.Output).Rest(circuit.Frequency);
            var less = new AveragedPhase(circuit, k, starved.Duty, starved.Output).Rest(circuit.Frequency).Current;
            currents[k] += back * (less - currents[k]);
        }

        return new(fed.Duty, fed.Output, currents, regions);
    }
}
