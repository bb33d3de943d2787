import "ibc.ctl"
# a comment from Python
% a comment from MATLAB
weight A = (s + 1)(s + 2)
weight B = 2(s + 1)
weight C = s**2
weight D = 1 / (s² + 1)
weight F = (s + 1 / (s + 2)
weight H = (s + 1) / (s + 2))
weight I = (s + 1)
         / (s + 2)
weight J = s^2^3
weight L(s) = 1 / s
let M = 4,7 uH
let N = 1 000 Hz
let O = 10 k ohm
let P =
let R 5 V
var U = 3
weight LostS = (s^2 + 284* + 9e4) / (s + 1)
weight LostAgain = ( + 395) / (s + 1)
NoKeyword : Ibc { vin = 40 V }
let V = ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
weight UsesBroken = A * B * C * D * F * H * J * L * M * N * O * P * R * U * V

converter One : Ibc { vin = 40 V, load = 20 ohm }
converter Two : Ibc { vin = 40 V load = 20 ohm }
converter Three : Ibc {
  vin: 40 V
  load 20 ohm
  inductance = 5 mH ± 20 %
  capacitance = 1 mF +/- 20 %
  inductor_resistance = 0.5 ohm, 0.6 ohm
  vary vin from 40 V to 56 V
  vary vin over 40 V to 56 V
  vary load over [20 ohm 50 ohm]
  vary load over [20 ohm, 50 ohm,]
  vary capacitor_esr = 10 %
  vout = 90 V,
}
converter Four buck { }
convertor Five : Ibc { vin = 40 V }
converter My Stage : Ibc { }
converter Six : buck-boost { }
controller Seven : type3 for Five, NoKeyword {
  phase_margin >= 45 deg
  requires gain_margin >= 6 dB
  require phase_margin = 45 deg
  require phase_margin == 45 deg
  require phase_margin => 45 deg
  require 1 kHz <= crossover <= 2 kHz
  require phase_margin >= 45 deg, gain_margin >= 6 dB
  require phase_margin >= 45 deg and gain_margin >= 6 dB
  require crossover in 1 kHz ... 2 kHz
  require stable
  minimise peak(W1 * S)
  peak(W1 * S)
  maximize crossover
  observer
  observer = { order = 1 }
}
scenario Eight for Seven {
  duration = 1 s
  at 0.1 s vin = 40 V
  at 0.2 s: vin = 40 V load = 20 ohm
  at 0.3 s: vin = 40 V; load = 20 ohm
  at 0.4 s: vin -> 40 V
  at 0.5 s { vin = 40 V }
}
plant Nine { G = measured('sweep.csv') }
plant Ten { G = measured("sweep.csv) }
/* never closed
