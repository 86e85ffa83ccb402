package org.wayguard.reports;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The round values at which an axis is marked. */
final class Ticks {
  private static final int FEWEST = 8;

  private Ticks() {}

  /** 1, 2 or 5 times a power of ten. */
  static double step(double span) {
    double wanted = span / FEWEST;
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    return power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
  }

  static List<Double> within(double from, double to) {
    double step = step(to - from);
    return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step))
        .mapToObj(i -> i * step)
        .toList();
  }

  static String label(double value) {
    return BigDecimal.valueOf(Math.rint(value * 1000) / 1000).stripTrailingZeros().toPlainString();
  }
}
