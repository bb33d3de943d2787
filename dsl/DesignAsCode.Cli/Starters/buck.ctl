// A 25 W buck converter, from 12 V to 5 V.
// Put in your own parts and limits, then:
//   ctl check FILE              designs the controller and verifies it
//   ctl build FILE --out out    also writes C and a report

converter Stage : buck {
  vin = 12 V
  vout = 5 V
  load = 2 ohm  // or a current or a power: 2.5 A, 12.5 W
  inductance = 22 uH
  inductor_resistance = 25 mohm
  switch_resistance = 15 mohm
  capacitance = 330 uF
  capacitor_esr = 20 mohm
  switching_frequency = 200 kHz

  // The controller must hold at every combination of these.
  vary vin over 10 V .. 14 V
  vary load over 1 ohm .. 5 ohm
  vary capacitance by 20 %
}

// With nothing to minimise, this gets the most integral gain that the requirements allow.
controller Voltage : type3 for Stage {
  sample_rate = 200 kHz  // leave it out for an analogue loop
  output = 0 .. 0.9      // limits of the duty

  require phase_margin >= 45 deg
  require gain_margin >= 6 dB
  require crossover >= 3 kHz
}

// Simulated switch by switch, with the arithmetic of the generated C.
scenario LoadStep for Voltage {
  duration = 6 ms
  settling_band = 1 %

  at 0 s:  load = 2 ohm
  at 2 ms: load = 1 ohm
  at 4 ms: load = 2 ohm

  require deviation <= 5 %
  require settling_time <= 1 ms
}
