namespace DesignAsCode.Runtime;

/// <summary>The extremes of the raw output and currents, and the mean currents, from when it is made.</summary>
internal sealed class RippleMeter(PowerStage stage)
{
    private readonly double[] _low = (double[])stage.Currents.Clone(), _high = (double[])stage.Currents.Clone();
    private readonly double[] _charge = new double[stage.Currents.Length];
    private double _lowOutput = stage.Output, _highOutput = stage.Output, _time;

    public Volts OutputRipple => new(_highOutput - _lowOutput);

    public void Record()
    {
        _time += stage.StepLength;
        stage.StepOutput.Cover(ref _lowOutput, ref _highOutput);
        for (var k = 0; k < _charge.Length; k++)
        {
            stage.StepCurrent(k).Cover(ref _low[k], ref _high[k]);
            _charge[k] += stage.StepLength * stage.StepCurrent(k).IntegralTo(1);
        }
    }

    public ValueList<FinalCurrent> Currents(bool withRipple)
    {
        var currents = new FinalCurrent[_charge.Length];
        for (var k = 0; k < currents.Length; k++)
        {
            currents[k] = new(new(_time > 0 ? _charge[k] / _time : _low[k]), withRipple ? new(_high[k] - _low[k]) : null);
        }

        return new(currents);
    }
}
