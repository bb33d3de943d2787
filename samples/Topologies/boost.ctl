// A three-phase boost that feeds another converter. A constant-power load makes the plant itself unstable.
converter Boost : boost {
  phases = 3; rectifier = synchronous
  vin = 24 V; vout = 48 V; load = 400 W
  inductance = 47 uH; inductor_resistance = 8 mohm; switch_resistance = 4 mohm
  capacitance = 150 uF; capacitor_esr = 2 mohm
  switching_frequency = 200 kHz

  vary vin over 20 V .. 30 V
  vary load over 50 W .. 500 W
}

controller BoostLoop : type3 for Boost {
  sample_rate = 200 kHz; output = 0 .. 0.8
  require phase_margin >= 45 deg
  require gain_margin >= 6 dB
}

scenario BoostStep for BoostLoop {
  duration = 6 ms; settling_band = 1 %
  at 0 s:  load = 300 W
  at 1 ms: load = 500 W
  require deviation <= 5 %
  require settling_time <= 2 ms
}
