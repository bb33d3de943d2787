import "ibc.ctl"
let W1 = 2
let s = 1
let pi = 3.14159
let a = b + 1
let b = a * 2
let T = 100 us
rate = 10 kHz
let period = 1 / rate
weight Product = W11 * Wnn * Missing
weight Loop = W1 * S
let l = Ibc.inductanse
let g = Ibc
let h = Plain.Gv
let k = Found.K
plant Plain { G = Ibc.G / 4; Gi = G / 2 }
plant Sound { G = Ibc.G / 4 }

converter Ring : Other { }
converter Other : Ring { }
converter Typo : bost { }
converter Buck : Buck { }
converter Sibling : Ibc { load = vout / 2 A }

controller int : pi for Ibc { }
controller class : pi for Ibc { }
controller Régulateur : pi for Ibc { }
controller Found : type3 for ibc, W2, Ibc, Ibc { }
controller Signals : type3 for Sound {
  let S = 1
  let W3 = 2
  Open = G * K
  require peak(Open / (1 + Open)) <= 2
  minimize peak(Gv * S), peak(Q), peak(W2 * T), peak(W2 * Ks)
}
controller Written : given for Ibc { K = 1 / G }
scenario Run for Ibc on Identified { duration = 1 s }
