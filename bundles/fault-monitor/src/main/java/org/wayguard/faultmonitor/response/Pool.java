package org.wayguard.faultmonitor.response;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The equations of many windows at one frequency, summed so that any can be taken out again. */
public final class Pool {
  /** Gives a combination of inputs that never occurred a response of zero. */
  private static final double RIDGE = 1e-10;

  /** No sensor is better than 0.01 %, so a smaller scatter is an artefact of simulated data. */
  private static final double LEAST_SCATTER = 1e-8;

  private final int frequency;
  private final ZMatrixRMaj information;
  private final ZMatrixRMaj moment;
  private final double[] power;

  private Pool(Analysis analysis, int frequency) {
    this.frequency = frequency;
    information = new ZMatrixRMaj(analysis.inputs().size(), analysis.inputs().size());
    moment = new ZMatrixRMaj(analysis.inputs().size(), analysis.outputs().size());
    power = new double[analysis.outputs().size()];
  }

  /** An empty pool for each frequency. */
  public static List<Pool> each(Analysis analysis) {
    return IntStream.range(0, analysis.frequencies()).mapToObj(f -> new Pool(analysis, f)).toList();
  }

  /** Adds a window, or with the opposite weight takes it out. */
  public void add(Response response, double weight) {
    ZMatrixRMaj excitation = response.excitation().get(frequency);
    ZMatrixRMaj answer = response.answer().get(frequency);
    CommonOps_ZDRM.multAdd(weight, 0, adjoint(excitation), excitation, information);
    CommonOps_ZDRM.multAdd(weight, 0, adjoint(excitation), answer, moment);
    for (int output = 0; output < power.length; output++) {
      power[output] += weight * product(answer, answer, output);
    }
  }

  /** The mean response, inputs by outputs, in which each window counts as it was excited. */
  public ZMatrixRMaj mean() {
    return divide(moment);
  }

  /** The inverse of the mean RᴴR: large for combinations of inputs that hardly occurred. */
  public ZMatrixRMaj rarity(int windows) {
    ZMatrixRMaj identity = CommonOps_ZDRM.identity(information.numRows);
    CommonOps_ZDRM.scale(windows, 0, identity);
    return divide(identity);
  }

  private ZMatrixRMaj divide(ZMatrixRMaj dividend) {
    ZMatrixRMaj regular = information.copy();
    for (int i = 0; i < regular.numRows; i++) {
      regular.set(i, i, regular.getReal(i, i) * (1 + RIDGE) + 1e-50, 0);
    }
    ZMatrixRMaj quotient = dividend.createLike();
    if (!CommonOps_ZDRM.solve(regular, dividend, quotient)) {
      quotient.zero();
    }
    return quotient;
  }

  /** The sum of the windows' squared distances from their {@link #mean}, for one output. */
  public double scatter(ZMatrixRMaj mean, int output) {
    return Math.max(power[output] - product(moment, mean, output), LEAST_SCATTER * power[output]);
  }

  /** The RMS of an output over that of the inputs, if a response met these windows' excitation. */
  public double transmissibility(ZMatrixRMaj gain, int output) {
    ZMatrixRMaj driven = gain.createLike();
    CommonOps_ZDRM.mult(information, gain, driven);
    double total =
        IntStream.range(0, gain.numRows).mapToDouble(i -> information.getReal(i, i)).sum();
    return Math.sqrt(product(gain, driven, output) / total);
  }

  public static ZMatrixRMaj adjoint(ZMatrixRMaj matrix) {
    return CommonOps_ZDRM.transposeConjugate(matrix, null);
  }

  /** The real part of the inner product of a column of each. */
  public static double product(ZMatrixRMaj a, ZMatrixRMaj b, int column) {
    double sum = 0;
    for (int row = 0; row < a.numRows; row++) {
      sum +=
          a.getReal(row, column) * b.getReal(row, column)
              + a.getImag(row, column) * b.getImag(row, column);
    }
    return sum;
  }
}
