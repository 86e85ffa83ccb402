package org.wayguard.trafficcontrol.opendrive;

import java.util.function.DoubleUnaryOperator;

/** The integral of a smooth function from zero, by five-point Gauss–Legendre on equal panels. */
final class Integral {
  private static final double[] NODES = {
    0, -0.5384693101056831, 0.5384693101056831, -0.906179845938664, 0.906179845938664
  };
  private static final double[] WEIGHTS = {
    128.0 / 225, 0.4786286704993665, 0.4786286704993665, 0.2369268850561891, 0.2369268850561891
  };
  private static final int MAX_STEPS = 60;

  private final DoubleUnaryOperator function;
  private final double panel;
  private final double[] sums;

  Integral(DoubleUnaryOperator function, double end, int panels) {
    this.function = function;
    panel = end / panels;
    sums = new double[panels + 1];
    for (int i = 0; i < panels; i++) {
      sums[i + 1] = sums[i] + between(i * panel, (i + 1) * panel);
    }
  }

  double to(double x) {
    int whole = Math.min((int) (x / panel), sums.length - 1);
    return sums[whole] + between(whole * panel, x);
  }

  /** Where the integral of a positive function reaches a value: Newton's method in a bracket. */
  double reaches(double value) {
    double low = 0;
    double high = panel * (sums.length - 1);
    double x = Math.min(high, high * value / sums[sums.length - 1]);
    for (int i = 0; i < MAX_STEPS; i++) {
      double excess = to(x) - value;
      if (Math.abs(excess) < 1e-8) {
        break;
      } else if (excess > 0) {
        high = x;
      } else {
        low = x;
      }
      double newton = x - excess / function.applyAsDouble(x);
      x = newton > low && newton < high ? newton : (low + high) / 2;
    }
    return x;
  }

  private double between(double from, double to) {
    double half = (to - from) / 2;
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      sum += WEIGHTS[i] * function.applyAsDouble(from + half * (1 + NODES[i]));
    }
    return sum * half;
  }
}
