// A slow integrator runs a 24 V to 5 V buck. Two measurements of the running converter give it a loop over ten times as fast.
// The files come from the switching simulator: tests/DesignAsCode.Compiler.Tests/Data/MeasuredSampleTests.cs makes them.

weight Installed = 60 / s

// An analyser's sweep of that loop. Analysers record minus the loop gain.
plant Loop { G = -measured("loop.csv") }
controller AsFound : given for Loop { K = 1 }

// Dividing out the compensator, the hold and one sample of computation leaves the power stage.
plant Swept { G = Loop.G / tustin(Installed, 100 kHz) / delay(15 us) }

// The firmware's log of duty and output, with a PRBS added to the duty. A duty acts one sample after it is logged.
plant Logged : armax { source = record("prbs.csv", delay = 10 us) }

// Designed on the measurements alone.
controller Voltage : type3 for Swept, Logged {
  sample_rate = 100 kHz
  output = 0 .. 0.9
  require phase_margin >= 55 deg
  require gain_margin >= 10 dB
  require crossover >= 2.5 kHz
}

// The circuit that was measured, only to try the result on.
converter Board : buck {
  vin = 24 V; vout = 5 V; load = 1.25 ohm
  inductance = 33 uH; inductor_resistance = 30 mohm
  capacitance = 220 uF; capacitor_esr = 20 mohm
  switching_frequency = 100 kHz
}

scenario LoadStep for Voltage on Board {
  duration = 6 ms
  at 1 ms: load = 2.5 ohm
  require deviation <= 10 %
  require settling_time <= 1 ms
}
