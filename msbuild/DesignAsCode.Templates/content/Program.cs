using PowerStage;

// Voltage and BuckDesign are generated from buck.ctl. The C and the report are in bin/designs/buck.
Console.WriteLine($"Worst corner: {Voltage.PhaseMarginDeg:F1} deg of phase margin, {Voltage.GainMarginDb:F1} dB of gain margin");

var result = BuckDesign.LoadStep.Run(BuckDesign.Stage, new Voltage());
foreach (var step in result.Events)
{
    Console.WriteLine($"At {step.Time}: deviation {step.Deviation?.Percent:F2} %, settled in {step.SettlingTime}");
}
