package org.wayguard.faultmonitor.response;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * One window's estimate of the response matrix G, as the equations R·G = B at each frequency. R
 * says how well the window has excited each combination of inputs, so that the errors of B are
 * alike and independent even where the inputs are so correlated that G itself is uncertain.
 *
 * @param excitation R, inputs by inputs, for each frequency
 * @param answer B, inputs by outputs, for each frequency
 * @param outputs how well the model fits each
 */
public record Response(List<ZMatrixRMaj> excitation, List<ZMatrixRMaj> answer, List<Fit> outputs) {
  /**
   * What the model leaves over of an output.
   *
   * @param noise its power, on a scale of the estimator's own
   * @param unexplained its share of the output's power
   */
  public record Fit(double noise, double unexplained) {}
}
