// Uses every kind of setting that the lock file's hash covers. This file and its lock must never change.
converter Stage : flyback {
  phases = 2; vin = 48 V; vout = 12 V; load = 4 ohm; turns_ratio = 3
  inductance = [400 uH, 410 uH]; inductor_resistance = 0.1 ohm; switch_resistance = 50 mohm; diode_drop = 0.5 V
  capacitance = 470 uF; capacitor_esr = 5 mohm; switching_frequency = 100 kHz
  vary vin over 40 V .. 56 V
  vary load over [3 A, 40 W]
  vary capacitance by 10 %
}

plant Modulated { G = Stage.G / 2 * delay(1 us) }
plant Bench { G = -measured("format1.csv", frequency_unit = kHz) / tustin(-2, 1 MHz); unstable_poles = 0 }
plant Fitted { G = minimum_phase(fit(Bench.G, order = 2)) }
plant Estimated : armax { source = Stage; order = 2; samples = 20000; seed = 3; noise = 1 mV; amplitude = 1 %; sample_rate = 50 kHz }

weight Tracking = (s / 2 + 100 Hz) / (s + 0.1)

controller Digital : type3 for Stage {
  sample_rate = 100 kHz; output = 0 .. 0.7
  min_damping = 0.6; min_zero_damping = 0.5; pole_limit = 40 kHz
  observer { order = 1; model = Estimated; rolloff = 10 kHz }
  grid { from = 10 Hz; to = 40 kHz; points = 100 }
  minimize peak(Tracking * E), peak(Gi * S, from = 10 Hz, to = 10 kHz), peak((1 - Q) * Tracking^2 / 1e4)
  require phase_margin >= 40 deg
  prefer gain_margin >= 6 dB
}

scenario Load for Digital {
  model = averaged; duration = 20 ms; settling_band = 0.3 V
  noise { rms = 1 mV; shape = 1 / (1 + s / 5 kHz); seed = 2 }
  adc_step = 1 mV; pwm_step = 0.001 %
  at 0 s: load = 4 ohm
  at 2 ms: vin = 50 V over 1 ms { require deviation <= 3 V }
  require settling_time <= 15 ms
}

target f28335 for Digital { pwm = [epwm1, epwm2]; adc = adcina0; sensor_gain = 0.01; clock = 150 MHz }

controller Analogue : type3 for Modulated {
  network { resistors = E24; capacitors = E6; r1 = 100 kohm; ramp = 2 V }
  require delay_margin >= 1 us
  require crossover in 1 Hz .. 10 kHz
}

controller Classical : kfactor for Fitted { crossover = 5 kHz; phase_margin = 60 deg }
controller OnData : pi for Bench { delay = 10 us; require peak(S) < 1.5 }
