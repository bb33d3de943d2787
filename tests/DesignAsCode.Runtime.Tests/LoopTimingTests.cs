using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class LoopTimingTests
{
    private const double Period = 1e-5;

    public static TheoryData<SimulationModel, int, double, double> Timings => new()
    {
        { SimulationModel.Switching, 1, 1, 1 }, { SimulationModel.Switching, 2, 1, 1 }, { SimulationModel.Switching, 3, 1, 1 },
        { SimulationModel.Switching, 5, 1, 1 }, { SimulationModel.Switching, 6, 1, 0 }, { SimulationModel.Switching, 1, 1, 0.3 },
        { SimulationModel.Switching, 3, 1, 2.6 }, { SimulationModel.Switching, 2, 3, 1 },
        { SimulationModel.Switching, 1, 0.5, 1 },
        { SimulationModel.Switching, 4, 0.05, 7 }, { SimulationModel.Averaged, 2, 1, 1 }, { SimulationModel.Averaged, 1, 2, 0.4 },
    };

    [Theory]
    [MemberData(nameof(Timings))]
    public void The_loop_has_the_delay_that_the_verifier_assumes(
        SimulationModel model, int phases, double periods, double samples)
    {
        var scenario = new Scenario { Duration = default, Model = model, ComputationDelay = new(samples * periods * Period) };

        Assert.Equal((samples + 0.5) * periods, DelayInPeriods(scenario, phases, periods), tolerance: 0.02);
    }

    [Theory]
    [InlineData(SimulationModel.Switching, 1, 0.2, 1.5)]
    [InlineData(SimulationModel.Switching, 2, 0.2, 1.25)]
    [InlineData(SimulationModel.Switching, 2, 0.6, 1.75)]
    [InlineData(SimulationModel.Switching, 3, 0.2, 7.0 / 6)]
    [InlineData(SimulationModel.Switching, 1, 1, 1.5)]
    [InlineData(SimulationModel.Averaged, 2, 0.2, 1.25)]
    public void Latching_phases_wait_for_their_own_counter_zero(
        SimulationModel model, int phases, double computation, double total)
    {
        var scenario = new Scenario
        {
            Duration = default,
            Model = model,
            ComputationDelay = new(computation * Period),
            PwmUpdate = PwmUpdate.AtCounterZero,
        };

        Assert.Equal(total, DelayInPeriods(scenario, phases, 1), tolerance: 0.02);
    }

    /// <summary>
    /// The controller passes a slow ramp of the reference on to the duty. A buck's output then follows that ramp,
    /// late by L / R and by the loop's delay; the mean over a period is half a period later still.
    /// </summary>
    private static double DelayInPeriods(Scenario scenario, int phases, double periodsPerSample)
    {
        const double Ohms = 1, Length = 600 * Period, Slope = 0.1 / Length;
        var buck = Circuits.Ideal(Topology.Buck, phases, Ohms) with { Rectifier = Rectifier.Synchronous };
        var controller = new Probe(periodsPerSample * Period, reference => (reference - 10) / 24);
        var ramp = At(6 * Period, Change.Reference(new(10.2)).Over(new(2 * Length)));
        var events = (scenario with { Duration = new(Length + 6 * Period), Events = [At(0), ramp] }).Run(buck, controller).Events;

        var lag = Length - (events[1].Final - events[0].Final).Value / Slope;
        return (lag - 100e-6 / phases / Ohms) / Period - (scenario.Model == SimulationModel.Switching ? 0.5 : 0);
    }
}
