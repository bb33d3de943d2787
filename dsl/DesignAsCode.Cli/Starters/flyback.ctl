// A 36 W flyback converter, from 48 V to 12 V.
// Put in your own parts and limits, then:
//   ctl check FILE              designs the controller and verifies it
//   ctl build FILE --out out    also writes C and a report

converter Stage : flyback {
  vin = 48 V
  vout = 12 V
  load = 8 ohm         // or a current or a power: 1.5 A, 18 W
  turns_ratio = 3      // primary turns over secondary turns
  inductance = 150 uH  // magnetising, seen from the primary
  inductor_resistance = 0.15 ohm
  switch_resistance = 0.1 ohm
  diode_drop = 0.5 V
  capacitance = 470 uF
  capacitor_esr = 20 mohm
  switching_frequency = 200 kHz

  // The controller must hold at every combination of these.
  vary vin over 36 V .. 60 V
  vary load over 4 ohm .. 12 ohm
  vary capacitance by 20 %
}

// With nothing to minimise, this gets the most integral gain that the requirements allow.
controller Voltage : type3 for Stage {
  sample_rate = 200 kHz  // leave it out for an analogue loop
  output = 0 .. 0.7      // limits of the duty

  require phase_margin >= 45 deg
  require gain_margin >= 6 dB
  require crossover >= 1 kHz  // the right-half-plane zero limits this
}

// Simulated switch by switch, with the arithmetic of the generated C.
scenario LoadStep for Voltage {
  duration = 15 ms
  settling_band = 1 %

  at 0 s:  load = 8 ohm
  at 3 ms: load = 4 ohm
  at 9 ms: load = 8 ohm

  require deviation <= 5 %
  require settling_time <= 3 ms
}
