package org.wayguard.faultmonitor.response;

/** A way to estimate the response. One thread uses it. */
public interface Estimator {
  /**
   * The response over one window.
   *
   * @param samples a row of finite numbers for each input, then for each output
   * @param from where the window starts in each row
   */
  Response estimate(double[][] samples, int from);
}
