package org.wayguard.faultmonitor.response;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.TriangularSolver_ZDRM;

/**
 * The local rational model. Over the bins round a frequency, with their offset r scaled to [−1, 1],
 * it solves D(r)·Y = N(r)·U + T(r) for each output by least squares, with D(0) = 1. T takes up the
 * leakage, and N(0) is the response. Of order 0 and without T it is the ETFE.
 *
 * <p>The columns of T and N are the same for every output, so one QR decomposition serves them all.
 * Those of N(0) come last among them, which leaves its equations in rows of their own.
 */
final class LocalModel implements Estimator {
  /** Settles D where a lower order already fits exactly; far below any sensor's noise. */
  private static final double RIDGE = 1e-10;

  private final Analysis analysis;
  private final int inputs;
  private final int outputs;
  private final int order;
  private final int transients;
  private final int shared;
  private final Spectra spectra;
  private final Triangles triangles = new Triangles();
  private final ZMatrixRMaj columns;

  LocalModel(Analysis analysis, int order, boolean leakage) {
    this.analysis = analysis;
    this.order = order;
    inputs = analysis.inputs().size();
    outputs = analysis.outputs().size();
    transients = leakage ? order + 1 : 0;
    shared = transients + inputs * (order + 1);
    spectra = new Spectra(analysis, inputs + outputs);
    columns = new ZMatrixRMaj(analysis.bins(), shared + outputs * (order + 1));
  }

  @Override
  public Response estimate(double[][] samples, int from) {
    spectra.transform(samples, from);
    List<ZMatrixRMaj> excitation = new ArrayList<>();
    List<ZMatrixRMaj> answers = new ArrayList<>();
    double[] logNoise = new double[outputs];
    double[] logPower = new double[outputs];
    for (int f = 0; f < analysis.frequencies(); f++) {
      fillColumns(f);
      ZMatrixRMaj reduced = triangles.of(columns);
      excitation.add(
          CommonOps_ZDRM.extract(reduced, shared - inputs, shared, shared - inputs, shared));
      ZMatrixRMaj answer = new ZMatrixRMaj(inputs, outputs);
      for (int output = 0; output < outputs; output++) {
        double power = meanPower(firstColumn(output) + order) + Double.MIN_NORMAL;
        double residual = solve(reduced, output, RIDGE * Math.sqrt(power), answer);
        logNoise[output] +=
            Math.log(residual / (analysis.bins() - shared - order) + Double.MIN_NORMAL);
        logPower[output] += Math.log(power);
      }
      answers.add(answer);
    }
    List<Response.Fit> fits = new ArrayList<>();
    for (int output = 0; output < outputs; output++) {
      fits.add(
          new Response.Fit(
              Math.exp(logNoise[output] / analysis.frequencies()),
              Math.exp((logNoise[output] - logPower[output]) / analysis.frequencies())));
    }
    return new Response(excitation, answers, fits);
  }

  /** A row for each bin: the powers of r, then each channel times them, the highest first. */
  private void fillColumns(int frequency) {
    int first = spectra.firstBin(frequency);
    double[] powers = new double[order + 1];
    for (int row = 0; row < analysis.bins(); row++) {
      int bin = first + row;
      double r = (bin - spectra.centre(frequency)) / (analysis.bins() / 2.0);
      for (int p = order; p >= 0; p--) {
        powers[p] = p == order ? 1 : powers[p + 1] * r;
      }
      for (int p = 0; p < transients; p++) {
        columns.set(row, p, powers[p], 0);
      }
      for (int channel = 0; channel < inputs + outputs; channel++) {
        double real = spectra.real(channel, bin);
        double imaginary = spectra.imaginary(channel, bin);
        for (int p = 0; p <= order; p++) {
          int column =
              channel < inputs
                  ? transients + p * inputs + channel
                  : firstColumn(channel - inputs) + p;
          columns.set(row, column, real * powers[p], imaginary * powers[p]);
        }
      }
    }
  }

  private int firstColumn(int output) {
    return shared + output * (order + 1);
  }

  private double meanPower(int column) {
    double sum = 0;
    for (int row = 0; row < columns.numRows; row++) {
      sum += squared(columns, row, column);
    }
    return sum / columns.numRows;
  }

  /**
   * Finds D from the rows that N and T cannot reach, and puts D·Y into the equations of N(0).
   *
   * @return the sum of the squared residuals
   */
  private double solve(ZMatrixRMaj reduced, int output, double ridge, ZMatrixRMaj answer) {
    int first = firstColumn(output);
    ZMatrixRMaj rest = new ZMatrixRMaj(reduced.numRows - shared + order, order + 1);
    CommonOps_ZDRM.extract(
        reduced, shared, reduced.numRows, first, first + order + 1, rest, order, 0);
    for (int p = 0; p < order; p++) {
      rest.set(p, p, ridge, 0);
    }
    ZMatrixRMaj triangle = triangles.of(rest);
    double[] minusD = new double[2 * order];
    if (order > 0) {
      minusD = CommonOps_ZDRM.extract(triangle, 0, order, order, order + 1).data;
      TriangularSolver_ZDRM.solveU(
          CommonOps_ZDRM.extract(triangle, 0, order, 0, order).data, minusD, order);
    }
    for (int input = 0; input < inputs; input++) {
      int row = shared - inputs + input;
      double real = reduced.getReal(row, first + order);
      double imaginary = reduced.getImag(row, first + order);
      for (int p = 0; p < order; p++) {
        double a = reduced.getReal(row, first + p);
        double b = reduced.getImag(row, first + p);
        real -= a * minusD[2 * p] - b * minusD[2 * p + 1];
        imaginary -= a * minusD[2 * p + 1] + b * minusD[2 * p];
      }
      answer.set(input, output, real, imaginary);
    }
    return squared(triangle, order, order);
  }

  private static double squared(ZMatrixRMaj matrix, int row, int column) {
    double real = matrix.getReal(row, column);
    double imaginary = matrix.getImag(row, column);
    return real * real + imaginary * imaginary;
  }
}
