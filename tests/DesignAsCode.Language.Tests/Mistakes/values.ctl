import "ibc.ctl"
let fs = 100 kHz
weight A = 1 / (s^2 + 284s + 9.129e4)
weight B = 1 / (4s + 1)
weight C = (s + 1) / 4s
weight D = 1 / (3s^2 + 1)
weight F = 1 / (1 + s * 2 kHz)
weight H = 1 / (1 + s * 22 uH)
weight I = 1 / (1 + s / 2 / pi / fs)
weight J = 1 / (1 + s * (1 / fs))
weight L = s^0.5
weight M = s^1000
weight N = 1e999 / s
weight O = 1e-999 / s
weight P = 1e200 * 1e200 / s
weight R = s / (1 - 1)
weight U = sqrt(-1) * s
weight V = NaN / s
weight W = 2 pi / s
weight X = s(s + 1)
weight Y = exp(-s * 1e-4)
weight Z = delay(150)
weight AA = 1 / (s + 10 + 100j)
weight AB = 1 / (1 - z^-1)
weight AC = 1 / (S + 1)
weight AD = 5 mH
weight AE = "sweep.csv"
weight AF = fit(Ibc.G, 3)
weight AG = tustin(W1)
weight AH = measured(sweep.csv)
weight AI = measured("sweep.csv", "OL")
weight AJ = 2 * 3 dB
let AK = 5 V + 10 %
let AL = fs / 100 rad/s

converter Units : buck {
  vin = 12
  vout = -5 V
  load = 2
  inductance = 22 uF
  capacitance = 100u
  capacitor_esr = 10 mOHM
  inductor_resistance = 4R7
  switch_resistance = -1 mohm
  switching_frequency = 1 mHz
  diode_drop = 0.4 volts
  phases = 2.5
}
converter More : Ibc {
  vin = 40 V .. 56 V
  vout = 5 v
  load = 0 ohm
  inductance = -5 mH
  capacitance = 1e-300 F
  switching_frequency = 1 mhz
  capacitor_esr = Ibc.capacitor_esr * s
}
controller Fields : type3 for Ibc {
  sample_rate = 100 us
  output = 0 .. 85
  delay = 1.5
  pole_limit = 1 / (1 kohm * 10 nF)
  min_damping = 2
  require phase_margin >= 45
  require gain_margin >= 2
  require crossover in 2 kHz .. 1 kHz
  require crossover in 1 .. 2 kHz
  require crossover in [1 kHz, 2 kHz]
  require crossover >= 1 kHz .. 2 kHz
  require peak(S) <= 2 V
  require peak(S, from = 2 kHz, to = 1 kHz) <= 2
  require peak(S, 1 kHz) <= 2
}
