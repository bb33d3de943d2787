// The paper's feedback problem. "Best" is the lowest gamma that a global search found, over all frequencies.
// The first three are the problems of tests/reference/ccp_baseline.py.
import "ibc.ctl"

controller Ideal : type3 for Identified {        // best 0.7451; the paper reports 0.813
  min_damping = 0
  minimize peak(W1 * S), peak(W3 * T), peak(W2 * KS), peak((Wv*Gv + Wi*Gi) * S)
}

controller Delayed : type3 for Identified {      // best 0.8014
  min_damping = 0; delay = 150 us
  minimize peak(W1 * S), peak(W3 * T), peak(W2 * KS), peak((Wv*Gv + Wi*Gi) * S)
}

controller Components : type3 for Ibc {          // best 0.9678
  min_damping = 0; delay = 150 us
  minimize peak(W1 * S), peak(W3 * T), peak(W2 * KS), peak((Wv*Gv + Wi*Gi) * S)
}

controller PaperGrid : type3 for Identified {    // the same answer as Ideal, and stable
  min_damping = 0
  grid { from = 1e2 rad/s; to = 1e5 rad/s; points = 200 }
  minimize peak(W1 * S), peak(W3 * T), peak(W2 * KS), peak((Wv*Gv + Wi*Gi) * S)
}
