using static System.FormattableString;
using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class ClosedLoopTests
{
    private const double Period = 1e-4, StepTime = 0.05;
    private const int Periods = 400;

    /// <summary>
    /// The netlist has the sampled PID, its sample of delay and the carriers as circuits of their own: the error is held from
    /// each counter zero and integrated, and the duty is held from just before the next.
    /// </summary>
    [FactWith("ngspice")]
    public void A_load_step_under_a_sampled_controller_agrees_with_ngspice()
    {
        var windows = Enumerable.Range(1, Periods).Select(k =>
            Invariant($".meas tran m{k} avg v(vo) from={StepTime + (k - 1) * Period} to={StepTime + k * Period}\n"));
        var spice = Ngspice.Measure(Ngspice.PowerStage(Circuits.Ibc, startVolts: 100, startAmps: 2.24) + Invariant($"""
            Vstep step 0 PWL(0 0 {StepTime + 2e-7} 0 {StepTime + 3e-7} 1)
            Bstep out 0 i = v(step) * v(out) * (1/25 - 1/50)
            Vsample sample 0 PULSE(-1 1 0 10n 10n 100n 100u)
            Vload load 0 PULSE(-1 1 99.8u 10n 10n 100n 100u)
            Vshift shift 0 PULSE(-1 1 99.95u 10n 10n 20n 100u)
            .model hold sw(ron=1 roff=1e12 vt=0)
            Berror error 0 v = 100 - v(vo)
            Serror error e sample 0 hold
            Ce e 0 1n ic=0
            Ecopy copy 0 e 0 1
            Slast copy last shift 0 hold
            Clast last 0 1n ic=0
            Gintegral 0 integral e 0 0.7
            Cintegral integral 0 1 ic=0.55356
            Bpid pid 0 v = max(0, min(0.85, 0.007 * v(e) + v(integral) + 0.2 * (v(e) - v(last))))
            Sduty pid duty load 0 hold
            Cduty duty 0 1n ic=0.55356
            Vcarrier carrier 0 PULSE(1 0 0 50u 49.999u 1n 100u)
            Bg0 g0 0 v = 1000 * (v(duty) - v(carrier))
            Bg1 g1 0 v = 1000 * (v(duty) - 1 + v(carrier))
            .save v(vo) i(L0)
            .tran 2u {StepTime + Periods * Period} 0 2u uic
            .meas tran peak max i(L0) from={StepTime}
            {string.Concat(windows)}.end
            """));
        var errors = Enumerable.Range(1, Periods).Select(k => spice[$"m{k}"] - 100).ToList();

        var ours = new Scenario
        {
            Duration = new((Periods + 1) * Period),
            SettlingBand = SettlingBand.Percent(1),
            Events = [At(Period, Change.Load(Circuits.Ohms(25)))],
        };
        var step = ours.Run(Circuits.Ibc, Pid.ForIbc()).Events[0];

        Near(errors.Max(Math.Abs), step.Deviation!.Value.Volts.Value, 0.5, "deviation");
        Near(100 + errors[^1], step.Final.Value, 0.02, "final");
        Near(spice["peak"], step.PeakCurrent.Value, 0.5, "peak current");
        Assert.Equal(
            (errors.FindLastIndex(error => Math.Abs(error) > 1) + 1.5) * Period,
            step.SettlingTime!.Value.Value,
            tolerance: Period);
    }
}
