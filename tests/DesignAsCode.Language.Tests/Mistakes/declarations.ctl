import "ibc.ctl"
require phase_margin >= 45 deg

converter Bare : flyback { vin = 48 V }
converter NoKind { vin = 48 V }
converter Synonyms : buck { Vin = 12 V; vo = 5 V; L = 22 uH; C = 100 uF; esr = 5 mohm; fsw = 200 kHz; colour = 3 }
converter Fields : Ibc {
  vin = 40 V
  vin = 50 V
  turns_ratio = 2
  rectifier = sync
  require ripple <= 1 %
  let x = 1
}
converter Synchronous : Ibc { rectifier = synchronous; diode_drop = 0.4 V }
converter Three : Ibc { phases = 3 }
converter Listed : Ibc { switch_resistance = [1 mohm, 2 mohm, 3 mohm] }
converter Varied : Ibc {
  vary phases over [1, 2]
  vary vin over 40 V
  vary load over 20 %
  vary inductance by 20
  vary capacitance by 120 %
  vary capacitance by 20 %
  vary diode_drop by 10 %
}
let tenths = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] / 10
converter Many : Ibc {
  vary vin over 46 V * tenths; vary load over 50 ohm * tenths
  vary capacitance over 1 mF * tenths; vary inductance over 5 mH * tenths
}
converter Line : Ibc { vary vin by 10 % }
converter Load : Ibc { vary load by 10 % }

plant Empty { }
plant Circuit : buck { vin = 12 V }
plant Formula { G = 1 / (s - 1); unstable_poles = 1 }
plant Derived { G = 2 * Swept.G }
plant Swept { G = measured("sweep.csv"); unstable_poles = 1 }
plant Both { G = Line.G + Load.G }
plant FromText : armax { source = "scope.csv" }
plant FromRecord : armax { source = record("scope.csv"); seed = 1; order = 50 }

controller NoPlant : type3 { }
controller OnPlant : type3 on Ibc { }
controller NoKind2 for Ibc { }
controller Roman : typeIII for Ibc { }
controller Synthesised : type3 for Ibc {
  crossover = 1 kHz
  phase_margin = 45 deg
  gain_margin = 6 dB
  K = 1 / s
  rolloff = 1 kHz
  observer = 1
  vary vin by 10 %
  grid { risk = 1 %; points = 100 }
  minimize W1 * S, peak(W1), 2 * peak(S)
  require overshoot <= 3 %
  require pm >= 45 deg
  require S <= 2
  require 45 deg <= phase_margin
}
controller Vacuous : pi for Ibc {
  sample_rate = 10 kHz
  require gamma <= 1
  require peak(T, from = 5 kHz) <= 0.1
}
controller AnyOrder : compensator for Ibc { zeros = 2 }
controller Pid : pid for Ibc { order = 3; network { } }
controller Digital : type3 for Ibc { sample_rate = 10 kHz; network { resistors = E96 } }
controller Analogue : type3 for Ibc { network { resistors = E100 } }
controller Factor : kfactor for Ibc { crossover = 1 kHz; phase_margin = 50 deg; boost = 100 deg; min_damping = 1 }
controller TypeTwo : kfactor for Ibc { type = 2; crossover = 1 kHz; boost = 100 deg }
controller Written : given for Ibc { observer { order = 1 } }
controller Continuous : pi for Ibc { }

target stm32 for Vacuous { pwm = 1; adc = adcina0 }
target f28335 for Continuous { pwm = epwm1; adc = adcina0; sensor_gain = 0.02 }
target f28335 for Continuous { pwm = epwm2; adc = adcina1; sensor_gain = 0.02 }
