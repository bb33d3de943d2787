import "ibc.ctl"

converter Unclosed : Ibc {
  vin = 40 V

weight Following = 1 / (s + 1)

converter Unopened : Ibc
  vin = 40 V
}

converter ClosedEarly : Ibc {
  vin = 40 V }
  load = 20 ohm
}

controller Inner : type3 for Unclosed, Unopened, ClosedEarly {
  observer { order = 1
  sample_rate = 10 kHz
  require phase_margin >= 45 deg
}

scenario Last for Inner {
  duration = 1 s
