using DesignAsCode.Emit.Steps;
using static System.FormattableString;

namespace DesignAsCode.Emit.C;

/// <summary>Prints the board code's interface, its state and its interrupt handler, on TI's DSP2833x headers.</summary>
public sealed class F28335Printer(CModule module, F28335Setup setup)
{
    public const string Suffix = "_f28335";

    private readonly F28335Registers _registers = new(setup);

    /// <param name="description">The lines of the opening comment.</param>
    public string Header(IEnumerable<string> description)
    {
        var name = module.Stem;
        return module.Header(Suffix, description, CModule.WithCLinkage($$"""
            /*
             * Sets up PWM, ADC and the interrupt, with every gate held low. Call it once, with interrupts off, after
             * InitSysCtrl, InitPieCtrl and InitPieVectTable. In a flash build, copy the RAM functions first. Then EINT.
             */
            void {{name}}_board_init(void);

            /*
             * Closes the loop without a bump from this duty (0.0f at rest), and ramps the reference from the measured output.
             * Does nothing while the loop is running or tripped.
             */
            void {{name}}_board_start(float duty);

            /* Forces every gate low at once. */
            void {{name}}_board_stop(void);

            /* Sets the reference, in volts. Returns 0, and keeps the old one, unless it lies from zero up to the trip level. */
            int {{name}}_board_set_reference(float volts);

            /* Whether an over-voltage has stopped the converter. It stays stopped until the trip is cleared and the loop started. */
            int {{name}}_board_tripped(void);
            void {{name}}_board_clear_trip(void);

            /* The latest sample of the output, in volts. */
            float {{name}}_board_measured(void);

            /* How often the duty was written later than the verified delay allows. Anything but 0 voids the margins. */
            unsigned long {{name}}_board_late_steps(void);
            """));
    }

    public string Source()
    {
        var name = module.Stem;
        var clockCheck = setup.Clock == 150e6 ? "!CPU_FRQ_150MHZ" : "CPU_FRQ_150MHZ";
        return module.Source(Invariant($$"""
            #include "DSP28x_Project.h"
            #include "{{name}}.h"
            #include "{{name}}{{Suffix}}.h"

            #if defined(CPU_FRQ_150MHZ) && {{clockCheck}}
            #error "The design has a system clock of {{setup.Clock / 1e6:G6}} MHz, and DSP2833x_Examples.h has another."
            #endif

            #define PWM_PERIOD {{setup.Period}}u /* TBPRD: the counter goes up to it and back in one switching period */
            #define PERIOD_CLOCKS ((Uint32){{2 * setup.Period}}ul)
            #define SAMPLE_CLOCKS ((Uint32){{2 * setup.Period * setup.PeriodsPerSample}}ul)
            #define VOLTS_PER_COUNT {{StepPrinter.Literal(setup.VoltsPerCount)}}
            #define TRIP_COUNT {{setup.TripCount}}u /* a higher reading trips */
            #define RAMP_SAMPLES {{setup.SoftStartSamples}}ul
            #define RAMP_PER_SAMPLE {{StepPrinter.Literal(setup.SoftStartSamples == 0 ? 0 : 1f / setup.SoftStartSamples)}}
            #define DEADLINE {{setup.Deadline}}ul /* clocks from the ADC trigger to the first phase that takes the new duty */

            {{CModule.InRam("force_gates_low", "on_sample")}}

            /* Written by the functions at the end of this file. */
            static volatile float reference = {{StepPrinter.Literal(setup.Reference)}};
            static volatile float first_duty = 0.0f;
            static volatile Uint16 enabled = 0u;

            /* Written by the handler too. */
            static volatile Uint16 age = 0u; /* samples since the start, up to 2 */
            static volatile Uint16 tripped = 0u;
            static volatile Uint16 last_count = 0u;
            static volatile Uint32 late_steps = 0ul;

            {{_registers.Helpers()}}

            {{Handler()}}

            void {{name}}_board_init(void)
            {
            {{_registers.Initialisation()}}
            }

            {{Commands()}}
            """));
    }

    private string Handler()
    {
        var (name, trigger) = (module.Stem, _registers.Trigger);
        return $$"""
            static __interrupt void on_sample(void)
            {
                static {{name}}_state loop;
                static float ramp_from;
                static Uint32 ramp_left;
                const Uint16 count = AdcMirror.ADCRESULT0;

                {{trigger}}.ETCLR.bit.SOCA = 1u;
                AdcRegs.ADCTRL2.bit.RST_SEQ1 = 1u;
                AdcRegs.ADCST.bit.INT_SEQ1_CLR = 1u;
                last_count = count;

                if (enabled && count > TRIP_COUNT)
                {
                    force_gates_low();
                    tripped = 1u;
                }
                else if (enabled && !tripped)
                {
                    const float measured = (float)count * VOLTS_PER_COUNT;
                    float target = reference;
                    Uint16 compare;
                    Uint32 elapsed;

                    if (age == 0u)
                    {
                        {{name}}_start(&loop, measured, first_duty);
                        ramp_from = measured;
                        ramp_left = RAMP_SAMPLES;
                    }
                    if (ramp_left != 0ul)
                    {
                        target = target + (ramp_from - target) * ((float)ramp_left * RAMP_PER_SAMPLE);
                        ramp_left--;
                    }

                    /* The gate is high while the counter is above CMPA. Loading 0 at counter zero could lose an edge. */
                    compare = (Uint16)({{name}}_step(&loop, target, measured) * (float)PWM_PERIOD + 0.5f);
                    compare = compare < PWM_PERIOD ? (Uint16)(PWM_PERIOD - compare) : 1u;
            {{_registers.EachPhase("        ", "CMPA.half.CMPA = compare")}}

                    elapsed = {{trigger}}.TBCTR;
                    elapsed = {{trigger}}.TBSTS.bit.CTRDIR ? elapsed : PERIOD_CLOCKS - elapsed;
                    elapsed += PERIOD_CLOCKS * {{trigger}}.ETPS.bit.SOCACNT + SAMPLE_CLOCKS * {{trigger}}.ETFLG.bit.SOCA;
                    if (elapsed >= DEADLINE)
                    {
                        late_steps++;
                    }

                    /* By the second sample every phase has taken the first duty, so the gates can be let go. */
                    if (age == 1u)
                    {
                        EALLOW;
            {{_registers.EachPhase("            ", "TZCLR.bit.OST = 1u")}}
                        EDIS;
                    }
                    age = age == 0u ? 1u : 2u;
                }
                PieCtrlRegs.PIEACK.all = PIEACK_GROUP1;
            }
            """;
    }

    private string Commands()
    {
        var name = module.Stem;
        return $$"""
            void {{name}}_board_start(float duty)
            {
                if (!enabled && !tripped)
                {
                    first_duty = duty;
                    age = 0u;
                    enabled = 1u;
                }
            }

            void {{name}}_board_stop(void)
            {
                enabled = 0u; /* first, so that the handler cannot let the gates go again */
                force_gates_low();
            }

            int {{name}}_board_set_reference(float volts)
            {
                if (!(volts >= 0.0f && volts < (float)TRIP_COUNT * VOLTS_PER_COUNT))
                {
                    return 0;
                }
                reference = volts;
                return 1;
            }

            int {{name}}_board_tripped(void)
            {
                return tripped != 0u;
            }

            void {{name}}_board_clear_trip(void)
            {
                if (tripped)
                {
                    enabled = 0u;
                    tripped = 0u;
                }
            }

            float {{name}}_board_measured(void)
            {
                return (float)last_count * VOLTS_PER_COUNT;
            }

            unsigned long {{name}}_board_late_steps(void)
            {
                return late_steps;
            }
            """;
    }
}
