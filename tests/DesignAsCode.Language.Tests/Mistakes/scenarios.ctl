import "ibc.ctl"
controller C : pi for Ibc { sample_rate = 10 kHz }
controller ForPlant : pi for Identified { sample_rate = 10 kHz }

scenario Nothing { duration = 1 s }
scenario NoCircuit for ForPlant { duration = 1 s }
scenario NoDuration for C { model = average; start = zero }
scenario NoDuty on Ibc { duration = 1 s; require overshoot <= 1 % }
scenario Open on Ibc {
  duration = 1 s; settling_band = 1 %
  at 0 s: duty = 55, reference = 90 V
}
scenario Events for C {
  duration = 1 s
  vin = 40 V
  at 0.1: load = 20 ohm
  at 0.2 s: vout = 90 V, duty = 0.5, phases = 1
  at 0.3 s: vin = 40 V, vin = 41 V
  at 300 ms: load = 20 ohm; at 300 ms: load = 30 ohm
  at 0.4 s: inductance = [1 mH, 2 mH, 3 mH]
  at 0.5 s: load = 10 ohm { vin = 40 V }
  at 1 s: load = 50 ohm
  noise { shape = Wn }
  require overshoot <= 3
  require phase_margin >= 45 deg
  require settling <= 3 ms
}
scenario Vacuous for C {
  duration = 1 s; model = averaged
  at 0 s: reference = 90 V
  at 0.2 s: load = 20 ohm { require overshoot <= 1 % }
  at 0.4 s: reference = 90 V
  require overshoot <= 3 %
  require ripple <= 50 mV
}
scenario OnlyStarts for C { duration = 1 s; start = off; require deviation <= 5 % }
scenario Ramps for C {
  duration = 1 s
  at 0.1 s: load = 2 A over 10 ms
  at 0.2 s: vin = 40 V over 0.2 s
  at 0.3 s: vin = 50 V over 1 s
  at 0.99999 s: load = 1 A
}
scenario Forever for C { duration = 1e6 s }
