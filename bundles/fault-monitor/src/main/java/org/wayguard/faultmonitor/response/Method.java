package org.wayguard.faultmonitor.response;

/** The paper's estimator, and the two that it compares it with. */
public enum Method {
  /** The local rational model. */
  LRM(3, 6),
  /** The empirical transfer function estimate: output over input, blind to leakage. */
  ETFE(0, 0),
  /** One difference equation for each output, over the whole band. */
  ARX(8, 40);

  private final int defaultOrder;
  private final int maxOrder;

  Method(int defaultOrder, int maxOrder) {
    this.defaultOrder = defaultOrder;
    this.maxOrder = maxOrder;
  }

  int defaultOrder() {
    return defaultOrder;
  }

  int maxOrder() {
    return maxOrder;
  }

  /** What a local window must determine for one output: for LRM, the terms of N, T and D. */
  int unknowns(int inputs, int order) {
    return this == LRM ? (inputs + 1) * (order + 1) + order : inputs;
  }
}
