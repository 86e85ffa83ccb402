package org.wayguard.faultmonitor.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Fits y(t) = Σ a(k)·y(t − k) + Σ b(k)·u(t − k) + c to each output by least squares. The response
 * is B(z) / (1 − A(z)) on the unit circle.
 */
final class Arx implements Estimator {
  /** Keeps the normal equations regular where the inputs repeat each other. */
  private static final double RIDGE = 1e-12;

  private final Analysis analysis;
  private final int inputs;
  private final int lags;
  private final Spectra spectra;
  private final Triangles triangles = new Triangles();

  Arx(Analysis analysis) {
    this.analysis = analysis;
    inputs = analysis.inputs().size();
    lags = analysis.order();
    spectra = new Spectra(analysis, inputs);
  }

  static int unknowns(Analysis analysis) {
    return (analysis.inputs().size() + 1) * (analysis.order() + 1);
  }

  @Override
  public Response estimate(double[][] samples, int from) {
    int outputs = analysis.outputs().size();
    List<double[]> driving = new ArrayList<>();
    for (int input = 0; input < inputs; input++) {
      driving.addAll(delayed(samples[input], from));
    }
    List<double[]> coefficients = new ArrayList<>();
    List<Response.Fit> fits = new ArrayList<>();
    for (int output = 0; output < outputs; output++) {
      List<double[]> regressors = new ArrayList<>(driving);
      regressors.addAll(delayed(samples[inputs + output], from));
      double[] target = regressors.remove(driving.size());
      coefficients.add(fit(regressors, target, fits));
    }
    spectra.transform(samples, from);
    List<ZMatrixRMaj> excitation = new ArrayList<>();
    List<ZMatrixRMaj> answers = new ArrayList<>();
    for (int f = 0; f < analysis.frequencies(); f++) {
      ZMatrixRMaj weight = excitation(f);
      ZMatrixRMaj answer = new ZMatrixRMaj(inputs, outputs);
      CommonOps_ZDRM.mult(weight, gain(coefficients, f), answer);
      excitation.add(weight);
      answers.add(answer);
    }
    return new Response(excitation, answers, fits);
  }

  /** A channel at each lag, less its mean, which stands in for c. */
  private List<double[]> delayed(double[] channel, int from) {
    List<double[]> copies = new ArrayList<>();
    for (int lag = 0; lag <= lags; lag++) {
      double[] copy =
          Arrays.copyOfRange(channel, from + lags - lag, from + analysis.window() - lag);
      double mean = Arrays.stream(copy).sum() / copy.length;
      Arrays.setAll(copy, i -> copy[i] - mean);
      copies.add(copy);
    }
    return copies;
  }

  private static double[] fit(List<double[]> regressors, double[] target, List<Response.Fit> fits) {
    int count = regressors.size();
    DMatrixRMaj normal = new DMatrixRMaj(count, count);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        double product = dot(regressors.get(i), regressors.get(j));
        normal.set(j, i, product);
        normal.set(i, j, i == j ? product * (1 + RIDGE) + Double.MIN_NORMAL : product);
      }
      right.set(i, dot(regressors.get(i), target));
    }
    DMatrixRMaj solution = new DMatrixRMaj(count, 1);
    if (!CommonOps_DDRM.solve(normal, right, solution)) {
      solution.zero();
    }
    double power = dot(target, target) + Double.MIN_NORMAL;
    double residual = Math.max(power - dot(solution.data, right.data), RIDGE * power);
    fits.add(new Response.Fit(residual / target.length, residual / power));
    return solution.data;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private ZMatrixRMaj gain(List<double[]> coefficients, int frequency) {
    double angle = 2 * Math.PI * analysis.frequency(frequency) / analysis.rate();
    ZMatrixRMaj gain = new ZMatrixRMaj(inputs, coefficients.size());
    for (int output = 0; output < coefficients.size(); output++) {
      double[] terms = coefficients.get(output);
      Complex_F64 below =
          new Complex_F64(1, 0).minus(polynomial(terms, inputs * (lags + 1) - 1, 1, angle));
      for (int input = 0; input < inputs; input++) {
        Complex_F64 value = polynomial(terms, input * (lags + 1), 0, angle).divide(below);
        gain.set(input, output, value.real, value.imaginary);
      }
    }
    return gain;
  }

  /** The sum of terms[offset + k]·exp(−i·k·angle), from the lag {@code first} on. */
  private Complex_F64 polynomial(double[] terms, int offset, int first, double angle) {
    Complex_F64 sum = new Complex_F64();
    for (int lag = first; lag <= lags; lag++) {
      sum.real += terms[offset + lag] * Math.cos(lag * angle);
      sum.imaginary -= terms[offset + lag] * Math.sin(lag * angle);
    }
    return sum;
  }

  private ZMatrixRMaj excitation(int frequency) {
    ZMatrixRMaj local = new ZMatrixRMaj(analysis.bins(), inputs);
    int first = spectra.firstBin(frequency);
    for (int row = 0; row < analysis.bins(); row++) {
      for (int input = 0; input < inputs; input++) {
        local.set(
            row, input, spectra.real(input, first + row), spectra.imaginary(input, first + row));
      }
    }
    return CommonOps_ZDRM.extract(triangles.of(local), 0, inputs, 0, inputs);
  }
}
