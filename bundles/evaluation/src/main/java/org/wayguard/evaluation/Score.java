package org.wayguard.evaluation;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.wayguard.api.check.Finding;

/** Counts messages by truth and verdict. Only {@code erroneous} counts as an alarm. */
final class Score {
  private final Map<String, Long> falseReasons = new TreeMap<>();
  private final DoubleSummaryStatistics deviations = new DoubleSummaryStatistics();
  private long caught;
  private long missed;
  private long falseAlarms;
  private long passed;

  void add(Outcome outcome) {
    if (outcome.lie()) {
      caught += outcome.flagged() ? 1 : 0;
      missed += outcome.flagged() ? 0 : 1;
      return;
    }
    outcome.measure(Finding.DEVIATION).ifPresent(deviations);
    if (outcome.flagged()) {
      falseAlarms++;
      outcome.reasons().forEach(code -> falseReasons.merge(code, 1L, Long::sum));
    } else {
      passed++;
    }
  }

  long messages() {
    return caught + missed + falseAlarms + passed;
  }

  long lies() {
    return caught + missed;
  }

  long falseAlarms() {
    return falseAlarms;
  }

  Map<String, Long> falseReasons() {
    return falseReasons;
  }

  OptionalDouble falseAlarmRate() {
    return share(falseAlarms, falseAlarms + passed);
  }

  OptionalDouble precision() {
    return lies() == 0 ? OptionalDouble.empty() : share(caught, caught + falseAlarms);
  }

  OptionalDouble recall() {
    return share(caught, lies());
  }

  OptionalDouble f1() {
    return lies() == 0
        ? OptionalDouble.empty()
        : share(2 * caught, 2 * caught + missed + falseAlarms);
  }

  /** Metres, over honest messages. */
  OptionalDouble meanDeviation() {
    return deviations.getCount() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(deviations.getAverage());
  }

  static OptionalDouble share(long part, long whole) {
    return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) part / (double) whole);
  }
}
