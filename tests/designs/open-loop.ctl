// The switching simulator against ngspice: tests/reference/ibc-ccm.cir and tests/reference/ibc-dcm.cir.
import "ibc.ctl"

scenario Continuous on Ibc {      // 99.99 V, ripple 31.3 mV; L1 2.240 A, 0.487 A p-p; input 0.0955 A p-p
  duration = 0.3 s
  at 0 s: duty = 0.55355
}

scenario Discontinuous on Ibc {   // 137.83 V, ripple 37.7 mV
  duration = 0.6 s
  at 0 s: duty = 0.55355, load = 1 kohm, capacitance = 100 uF
}
