// The paper's joint problem, formula for formula. Best gamma 1.8144, set by the three bounds on Q alone,
// at Q = 405.4 / (s + 412.9). The K stage must still lower the bounds that it can move.
import "../BoostSimulator/ibc.ctl"

controller Joint : type3 for Identified {
  observer { order = 1 }
  let D = Wv*Gv + Wi*Gi
  let L = G * K

  minimize peak(W1 / (1 + L)), peak(W3 * Wn * L / (1 + L)), peak(W2 * K / (1 + L)), peak(D / (1 + L)),
           peak(D / (1 + Q)), peak(G * Q * Wn / (1 + Q)), peak(WQ * (1 - Q)),
           peak(W1C * (1 - Q) * D / (1 + L)), peak(W3C * Wn * (Q + L) / (1 + L))
}
