namespace DesignAsCode.Runtime;

#pragma warning disable CA1822, CS1591
public sealed class Simulator
{
    public Simulator(Converter converter, SimulationModel model = SimulationModel.Switching, StartFrom start = StartFrom.Steady, PwmUpdate update = PwmUpdate.Immediate) => Converter = converter;
    public Converter Converter { get; set; }
    public Volts InputVoltage { get; set; }
    public Load Load { get; set; }
    public Amps ExtraLoad { get; set; }
    public Duty Duty { get; set; }
    public Seconds Time { get; }
    public Volts Output { get; }
    public Volts MeanOutput { get; }
    public Amps InputCurrent { get; }
    public Amps PhaseCurrent(int phase) => throw new NotImplementedException();
    public void SetPhaseDuty(int phase, Duty duty) => throw new NotImplementedException();
    public void SettleAt(Duty duty) => throw new NotImplementedException();
    public void Advance(Seconds step) => throw new NotImplementedException();
}
