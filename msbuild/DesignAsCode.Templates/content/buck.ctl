// A 24 V to 12 V buck converter and its voltage loop. Put in your own parts and requirements:
// `dotnet build` designs the controller, and fails if any requirement does not hold at any corner.

converter Stage : buck {
  vin = 24 V
  vout = 12 V
  load = 4 ohm
  inductance = 47 uH
  inductor_resistance = 40 mohm
  capacitance = 220 uF
  capacitor_esr = 30 mohm
  switching_frequency = 200 kHz

  vary vin over 20 V .. 28 V
  vary load over 3 ohm .. 8 ohm
}

controller Voltage : type3 for Stage {
  sample_rate = 200 kHz
  output = 0 .. 0.9

  require phase_margin >= 50 deg
  require gain_margin >= 8 dB
}

scenario LoadStep for Voltage {
  duration = 9 ms

  at 0 s:  load = 6 ohm
  at 3 ms: load = 3 ohm
  at 6 ms: load = 6 ohm

  require deviation <= 5 %
  require settling_time <= 1 ms
}
