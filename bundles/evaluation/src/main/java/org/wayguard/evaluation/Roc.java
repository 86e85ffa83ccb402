package org.wayguard.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The receiver operating characteristic of a score that should be high for positives. */
final class Roc {
  /** A share of false positives, and the share of true positives at the same threshold. */
  record Point(double falsePositives, double truePositives) {}

  private record Sample(double score, boolean positive) {}

  private final List<Sample> samples = new ArrayList<>();

  void add(double score, boolean positive) {
    samples.add(new Sample(score, positive));
  }

  /** From the highest threshold down; empty unless there are both positives and negatives. */
  List<Point> curve() {
    samples.sort(Comparator.comparingDouble(Sample::score).reversed());
    double positives = (double) samples.stream().filter(Sample::positive).count();
    double negatives = samples.size() - positives;
    if (positives == 0 || negatives == 0) {
      return List.of();
    }
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    int hits = 0;
    for (int i = 0; i < samples.size(); i++) {
      hits += samples.get(i).positive() ? 1 : 0;
      if (i + 1 == samples.size() || samples.get(i + 1).score() < samples.get(i).score()) {
        points.add(new Point((i + 1 - hits) / negatives, hits / positives));
      }
    }
    return points;
  }
}
