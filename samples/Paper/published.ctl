// The paper's three controllers, and one of ours, through thirteen events. docs/paper.md has the figures.
import "../BoostSimulator/ibc.ctl"

controller OneDof : given for Ibc {
  sample_rate = 10 kHz; output = 0 .. 0.85
  K = (918.9*s^2 + 3.558e5*s + 3.439e7) / (s^3 + 1.37e4*s^2 + 4.687e7*s)
}

controller KFactor : kfactor for Ibc {   // double zero 482.71, double pole 395839 rad/s, integral gain 0.16857
  sample_rate = 10 kHz; output = 0 .. 0.85
  crossover = 2200 Hz; boost = 172 deg; gain = -40 dB
}

controller TwoDof : given for Ibc {
  sample_rate = 10 kHz; output = 0 .. 0.85
  K = (1692*s^2 + 4.1e5*s + 1.47e8) / (s^3 + 1.4e4*s^2 + 1e8*s)
  observer { Q = 98.77 / (s + 99.6); model = Identified; rolloff = 5000 rad/s }
}

converter Stage : Ibc {
  vary vin over [46 V, 56 V]
  vary load over [20 ohm, 240 ohm]
}

// The structure of TwoDof, synthesised on the circuit at its corners. It has less error, and settles sooner, in every event.
controller Challenger : type3 for Stage {
  sample_rate = 10 kHz; output = 0 .. 0.85
  observer { order = 1; model = Identified; rolloff = 5000 rad/s }
  min_zero_damping = 0.55  // no notch on the LC resonance, which would leave it to ring

  minimize peak(W1 * E), peak(0.8 * (Wv*Gv + Wi*Gi) * S)
  require peak(S) <= 2
  require peak((1 - Q) * 250 / (s + 0.1), to = 100 rad/s) <= 1  // the observer cancels disturbances up to 250 rad/s
}

scenario Events for OneDof, KFactor, TwoDof, Challenger on Ibc {
  model = averaged
  start = off
  duration = 6.5 s
  settling_band = 0.1 %

  at 0 s:   vin = 50 V, load = 20 ohm
  at 0.5 s: reference = 90 V
  at 1 s:   reference = 100 V
  at 1.5 s: vin = 46 V
  at 2 s:   vin = 50 V
  at 2.5 s: load = 80 ohm
  at 3 s:   load = 150 ohm
  at 3.5 s: inductance = Ibc.inductance / 2, inductor_resistance = Ibc.inductor_resistance / 2
  at 4 s:   inductance = Ibc.inductance, inductor_resistance = Ibc.inductor_resistance
  at 4.5 s: load = 240 ohm
  at 5 s:   vin = 46 V
  at 5.5 s: vin = 56 V
  at 6 s:   vin = 50 V
}
