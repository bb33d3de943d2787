// A telecom flyback. At light load it conducts discontinuously, and one controller has to hold in both modes.
converter Flyback : flyback {
  vin = 48 V; vout = 12 V; load = 6 ohm; turns_ratio = 3
  inductance = 150 uH; inductor_resistance = 0.1 ohm; diode_drop = 0.5 V
  capacitance = 470 uF; capacitor_esr = 10 mohm
  switching_frequency = 200 kHz

  vary vin over 36 V .. 72 V
  vary load over 4 ohm .. 60 ohm
}

controller FlybackLoop : type3 for Flyback {
  sample_rate = 100 kHz; output = 0 .. 0.7
  require phase_margin >= 45 deg
  require gain_margin >= 6 dB
}

scenario LoadDump for FlybackLoop {
  duration = 30 ms
  at 0 s:  load = 4 ohm
  at 2 ms: load = 60 ohm
  require deviation <= 10 %
  require settling_time <= 15 ms
}
