// A 48 W boost converter, from 12 V to 24 V.
// Put in your own parts and limits, then:
//   ctl check FILE              designs the controller and verifies it
//   ctl build FILE --out out    also writes C and a report

converter Stage : boost {
  vin = 12 V
  vout = 24 V
  load = 24 ohm  // or a current or a power: 1 A, 24 W
  inductance = 33 uH
  inductor_resistance = 40 mohm
  switch_resistance = 20 mohm
  diode_drop = 0.5 V
  capacitance = 220 uF
  capacitor_esr = 30 mohm
  switching_frequency = 200 kHz

  // The controller must hold at every combination of these.
  vary vin over 10 V .. 14 V
  vary load over 12 ohm .. 48 ohm
  vary capacitance by 20 %
}

// With nothing to minimise, this gets the most integral gain that the requirements allow.
controller Voltage : type3 for Stage {
  sample_rate = 200 kHz  // leave it out for an analogue loop
  output = 0 .. 0.8      // limits of the duty

  require phase_margin >= 45 deg
  require gain_margin >= 6 dB
  require crossover >= 1 kHz  // the right-half-plane zero limits this
}

// Simulated switch by switch, with the arithmetic of the generated C.
scenario LoadStep for Voltage {
  duration = 15 ms
  settling_band = 1 %

  at 0 s:  load = 24 ohm
  at 3 ms: load = 12 ohm
  at 9 ms: load = 24 ohm

  require deviation <= 5 %
  require settling_time <= 3 ms
}
