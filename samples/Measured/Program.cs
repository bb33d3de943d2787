using DesignAsCode.Runtime;
using Measured;

// The build has synthesised Voltage from loop.csv and prbs.csv, and verified it on both.
Console.WriteLine($"On the measurements: phase margin {Voltage.PhaseMarginDeg:F1} deg, gain margin {Voltage.GainMarginDb:F1} dB");

// It has never seen the circuit's values.
var result = BenchDesign.LoadStep.Run(BenchDesign.Board, new Voltage());
var step = result.Events[^1];
Console.WriteLine($"On the circuit: halving the load moves the output by {step.Deviation?.Percent:F2} %, and it settles in {step.SettlingTime}");
return result.Outcome == Outcome.Completed ? 0 : 1;
