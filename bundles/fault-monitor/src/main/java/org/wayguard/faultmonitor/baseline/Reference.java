package org.wayguard.faultmonitor.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.wayguard.faultmonitor.response.Pool;
import org.wayguard.faultmonitor.response.Response;

/**
 * The healthy response.
 *
 * @param mean inputs by outputs, for each frequency
 * @param variance for each frequency and output: the squared distance from the mean that a fresh
 *     healthy window is expected to have
 * @param rarity for each frequency, as {@link Pool#rarity}
 */
record Reference(List<ZMatrixRMaj> mean, List<double[]> variance, List<ZMatrixRMaj> rarity) {
  /** Chance gives a combination of inputs up to about this many times its usual power. */
  private static final double FAMILIAR = 4;

  /**
   * How a window differs.
   *
   * @param t of each output: its squared distance over the variance, averaged over the frequencies
   * @param novelty the share of frequencies at which a combination of inputs could not be judged
   */
  record Deviation(List<Double> t, double novelty) {}

  static Reference of(List<Pool> pools, int windows) {
    List<ZMatrixRMaj> means = new ArrayList<>();
    List<double[]> variances = new ArrayList<>();
    for (Pool pool : pools) {
      ZMatrixRMaj mean = pool.mean();
      // Allows for the error of the mean, and for dividing by an estimated variance, whose inverse
      // is too large by ν / (ν − 1) with ν complex degrees of freedom. Healthy T is then near 1.
      double freedom = mean.numRows * (windows - 1.0);
      double factor = mean.numRows * (1 + 1.0 / windows) / (freedom - 1);
      means.add(mean);
      variances.add(
          IntStream.range(0, mean.numCols)
              .mapToDouble(output -> factor * pool.scatter(mean, output) + Double.MIN_NORMAL)
              .toArray());
    }
    return new Reference(
        means, variances, pools.stream().map(pool -> pool.rarity(windows)).toList());
  }

  /**
   * Compares a window with the mean.
   *
   * @param noise the window's noise power over the usual
   * @param excitation its inputs' RMS over the usual
   */
  Deviation compare(Response response, double noise, double excitation) {
    double[] t = new double[variance.get(0).length];
    int novel = 0;
    for (int f = 0; f < mean.size(); f++) {
      ZMatrixRMaj r = response.excitation().get(f);
      ZMatrixRMaj error = response.answer().get(f).copy();
      CommonOps_ZDRM.multAdd(-1, 0, r, mean.get(f), error);
      ZMatrixRMaj discount = discount(r, f, FAMILIAR * Math.max(1, excitation * excitation));
      ZMatrixRMaj judged = error.createLike();
      CommonOps_ZDRM.mult(discount, error, judged);
      for (int output = 0; output < t.length; output++) {
        t[output] +=
            Pool.product(judged, judged, output) / variance.get(f)[output] / noise / mean.size();
      }
      double kept =
          IntStream.range(0, r.numCols).mapToDouble(i -> Pool.product(discount, discount, i)).sum();
      novel += kept < r.numCols * 0.9 - 0.5 ? 1 : 0;
    }
    return new Deviation(Arrays.stream(t).boxed().toList(), (double) novel / mean.size());
  }

  /**
   * The mean is only known for combinations of inputs that the training held: at one speed, say,
   * the rear wheels always lag the front by the same phase. The eigenvalues λ of W = R·rarity·Rᴴ
   * say how much more a window excites each combination. This matrix, (I + i·W / limit)⁻¹, scales
   * the squared error of each by 1 / (1 + (λ / limit)²), so what is new cannot pass for a fault.
   */
  private ZMatrixRMaj discount(ZMatrixRMaj r, int frequency, double limit) {
    ZMatrixRMaj left = r.createLike();
    CommonOps_ZDRM.mult(r, rarity.get(frequency), left);
    ZMatrixRMaj discount = CommonOps_ZDRM.identity(r.numRows);
    CommonOps_ZDRM.multAdd(0, 1 / limit, left, Pool.adjoint(r), discount);
    if (!CommonOps_ZDRM.invert(discount)) {
      discount.zero();
    }
    return discount;
  }
}
