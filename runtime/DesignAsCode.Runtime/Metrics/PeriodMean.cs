using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// The mean of the switching output over the period that has just ended, exactly, eight times a period.
/// That reads the peak of a response at a tenth of the switching frequency to within 0.1 %.
/// </summary>
internal sealed class PeriodMean(PowerStage stage)
{
    private const int PerPeriod = 8;

    private readonly double[] _times = new double[PerPeriod], _integrals = new double[PerPeriod];
    private double _integral;
    private long _count;

    /// <summary>
    /// Hands the readings that fall in the stage's last step to the meter. The first step must begin at time zero.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public void Record(EventMeter meter)
    {
        var output = stage.StepOutput;
        double start = stage.StepStart, length = stage.StepLength, end = stage.Time * (1 + 2e-15), perLength = 1 / length;
        for (var time = stage.Pwm.TimeAt(_count * (1.0 / PerPeriod));
            time <= end;
            time = stage.Pwm.TimeAt(++_count * (1.0 / PerPeriod)))
        {
            var slot = (int)(_count & (PerPeriod - 1));
            var integral = _integral + length * output.IntegralTo(Scalar.Clamp((time - start) * perLength, 0, 1));
            if (_count >= PerPeriod)
            {
                meter.Add(time, (integral - _integrals[slot]) / (time - _times[slot]));
            }

            (_times[slot], _integrals[slot]) = (time, integral);
        }

        _integral += length * output.IntegralTo(1);
    }
}
