// A point-of-load buck with an analogue Type III compensator, built from stock resistors and capacitors.
converter Buck : buck {
  vin = 12 V; vout = 3.3 V; load = 1 ohm; rectifier = synchronous
  inductance = 4.7 uH; inductor_resistance = 10 mohm
  capacitance = 220 uF; capacitor_esr = 5 mohm
  switching_frequency = 300 kHz

  vary vin over 9 V .. 15 V
  vary load over 0.5 ohm .. 10 ohm
  vary capacitance by 20 %
}

controller BuckLoop : type3 for Buck {
  network { resistors = E96; capacitors = E12; r1 = 10 kohm; ramp = 1.5 V }
  require phase_margin >= 55 deg
  require crossover in 15 kHz .. 50 kHz
}

scenario BuckStep for BuckLoop {
  model = averaged; duration = 0.8 ms; settling_band = 1 %
  at 0 s:    load = 1 A
  at 0.2 ms: load = 5 A
  require deviation <= 5 %
  require settling_time <= 0.2 ms
}
