using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>A verified controller and the hardware round it, as a simulation needs them.</summary>
internal sealed class Drive(ControllerResult controller)
{
    /// <summary>
    /// This many samples in each switching period stand in for continuous time.
    /// The hold then costs 0.6 deg at a tenth of that frequency.
    /// </summary>
    private const int ContinuousSamples = 32;

    public ControllerResult Controller => controller;

    /// <summary>The program that ships, or a continuous controller sampled fast.</summary>
    public DigitalController ProgramFor(Declared.Converter converter)
    {
        if (controller.Digital is { } digital)
        {
            return digital;
        }

        var rate = ContinuousSamples * converter.Nominal.SwitchingFrequency;
        var sampled = DigitalController.Realise(
            controller.AsBuilt!, rate, controller.Output.Min, controller.Output.Max, controller.Location);
        return sampled.Value ?? throw new RefusedException(sampled.Diagnostics[0]);
    }

    /// <summary>
    /// Gives a scenario the delay that the loop was verified with, and the target's ADC and PWM unless it has coarser ones.
    /// </summary>
    public Scenario Fit(Scenario scenario, DigitalController program)
    {
        var delay = controller.Timing.Delay;
        if (controller.Board is not { } board)
        {
            return scenario with { ComputationDelay = new(Math.Max(0, delay - 0.5 / program.SampleRate)) };
        }

        return scenario with
        {
            ComputationDelay = new(board.ComputationDelay + Math.Max(0, delay - board.Timing.Delay)),
            PwmUpdate = PwmUpdate.AtCounterZero,
            Adc = new Adc(new(Math.Max(board.AdcStep, scenario.Adc?.Step.Value ?? 0)), new(0), new(board.AdcMax)),
            PwmStep = new(Math.Max(board.PwmStep, scenario.PwmStep.Value)),
        };
    }

    public Converter Fit(Converter converter) => controller.Board?.Driving(converter) ?? converter;
}
