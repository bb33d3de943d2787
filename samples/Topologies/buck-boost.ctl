// An inverting buck-boost that makes -15 V for a current sink, under a PID with a filtered derivative.
converter Inverter : buck_boost {
  vin = 12 V; vout = 15 V; load = 1 A
  inductance = 47 uH; inductor_resistance = 60 mohm; switch_resistance = 40 mohm; diode_drop = 0.45 V
  capacitance = 220 uF; capacitor_esr = 15 mohm
  switching_frequency = 150 kHz

  vary vin over 10 V .. 16 V
  vary load over 0.5 A .. 1.5 A
}

controller InverterLoop : pid for Inverter {
  sample_rate = 150 kHz; output = 0 .. 0.8
  require phase_margin >= 45 deg
  require gain_margin >= 6 dB
}

scenario LineRamp for InverterLoop {
  duration = 12 ms; settling_band = 1 %
  at 0 s:  vin = 10 V
  at 1 ms: vin = 16 V over 2 ms
  require deviation <= 8 %
  require settling_time <= 6 ms
}
