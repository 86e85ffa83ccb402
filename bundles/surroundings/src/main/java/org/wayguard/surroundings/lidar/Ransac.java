package org.wayguard.surroundings.lidar;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;

/** Fits planes to samples of the ground. Its random numbers are the same for every scan. */
final class Ransac {
  /** Test hills have up to 30 %. */
  private static final double MAX_SLOPE = 0.35;

  /** With half of the samples on the ground, 48 draws of three all fail once in 600 times. */
  private static final int DRAWS = 48;

  /** With a quarter on the ground, once in 500 times. */
  private static final int FIRST_DRAWS = 400;

  /** A draw is scored on about this many samples. */
  private static final int SCORED = 48;

  /** Metres by which the ground may step up, as at a kerb. */
  private static final double STEP = 0.15;

  /** How fast ground may rise above its former slope where a single beam is all that shows it. */
  private static final double BEND = 0.06;

  private static final int MIN_INLIERS = 4;

  private final Cells cells;
  private final SplittableRandom random = new SplittableRandom(1);

  Ransac(Cells cells) {
    this.cells = cells;
  }

  /** Metres off a plane that still count as on it: 3 cm of noise twice, and 1 mrad of aim. */
  private static double tolerance(double range) {
    return 0.06 + 0.001 * range;
  }

  /** The plane that most samples lie on and fewest below, if it holds a quarter of them. */
  Optional<Plane> first(int[] samples) {
    if (samples.length < 3 * MIN_INLIERS) {
      return Optional.empty();
    }
    double tolerance = tolerance(cells.range(samples[samples.length / 2]));
    Plane level = new Plane(0, 0, cells.z[samples[0]], 0, 0);
    Plane best = level;
    double bestScore = score(best, level, samples, tolerance, 8 * SCORED);
    for (int i = 0; i < FIRST_DRAWS; i++) {
      Plane plane = draw(samples);
      double score =
          plane.slope() <= MAX_SLOPE ? score(plane, level, samples, tolerance, 8 * SCORED) : -1;
      if (score > bestScore) {
        best = plane;
        bestScore = score;
      }
    }
    int[] inliers = inliers(best, samples, tolerance);
    return 4 * inliers.length < samples.length
        ? Optional.empty()
        : Optional.of(refined(best, inliers));
  }

  /**
   * The ground of a patch, if its samples show any that continues the ground before it.
   *
   * @param width of the patch, across the line of sight
   */
  Optional<Plane> next(Plane before, int[] samples, double width) {
    if (samples.length < MIN_INLIERS) {
      return Optional.empty();
    }
    double tolerance = tolerance(cells.range(samples[0]));
    Plane best = before;
    double bestScore = score(before, before, samples, tolerance, SCORED);
    for (int i = 0; i < DRAWS && bestScore < 0.95; i++) {
      // One beam's line leaves the slope open, so every other draw hinges on the ground before.
      int sample = pick(samples);
      Plane plane =
          i % 2 == 0
              ? Plane.through(before.x(), before.y(), before.z(), cells, sample, pick(samples))
              : draw(samples);
      if (plane.slope() <= MAX_SLOPE && joins(plane, before, sample)) {
        double score = score(plane, before, samples, tolerance, SCORED);
        if (score > bestScore) {
          best = plane;
          bestScore = score;
        }
      }
    }
    int[] inliers = inliers(best, samples, tolerance);
    if (inliers.length < MIN_INLIERS) {
      return Optional.empty();
    }
    return Optional.of(refined(best, inliers))
        .filter(plane -> isGround(plane, before, inliers, width));
  }

  /** A roof is flat too, but nowhere comes down to the ground before it. */
  private boolean joins(Plane plane, Plane before, int sample) {
    double x = cells.x[sample];
    double y = cells.y[sample];
    return plane.heightAt(before.x(), before.y()) - before.z() <= STEP
        || plane.heightAt(x, y) - before.heightAt(x, y) <= STEP;
  }

  /** Ground that rises fills its patch, where an object that one beam grazes does not. */
  private boolean isGround(Plane plane, Plane before, int[] inliers, double width) {
    double rise = plane.z() - before.heightAt(plane.x(), plane.y());
    if (rise <= STEP) {
      return true;
    }
    DoubleSummaryStatistics along = new DoubleSummaryStatistics();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    double range = plane.distanceTo(0, 0);
    for (int cell : inliers) {
      along.accept(cells.range(cell));
      across.accept((cells.y[cell] * plane.x() - cells.x[cell] * plane.y()) / range);
    }
    boolean wide = across.getMax() - across.getMin() >= 0.6 * width;
    boolean deep = along.getMax() - along.getMin() >= 1 && inliers.length >= 3 * MIN_INLIERS;
    return wide && (deep || rise <= STEP + BEND * before.distanceTo(plane.x(), plane.y()));
  }

  private int pick(int[] samples) {
    return samples[random.nextInt(samples.length)];
  }

  private Plane draw(int[] samples) {
    int a = pick(samples);
    return Plane.through(cells.x[a], cells.y[a], cells.z[a], cells, pick(samples), pick(samples));
  }

  /** The share on the plane less the share below it; of two that fit alike, the straighter wins. */
  private double score(Plane plane, Plane before, int[] samples, double tolerance, int scored) {
    int votes = 0;
    int count = 0;
    for (int i = 0; i < samples.length; i += 1 + samples.length / scored, count++) {
      double above = plane.below(cells, samples[i]);
      votes += Math.abs(above) <= tolerance ? 1 : above < -2 * STEP ? -1 : 0;
    }
    return (double) votes / count - plane.bendFrom(before) / 2;
  }

  private int[] inliers(Plane plane, int[] samples, double tolerance) {
    int[] inliers = new int[samples.length];
    int count = 0;
    for (int cell : samples) {
      if (Math.abs(plane.below(cells, cell)) <= tolerance) {
        inliers[count++] = cell;
      }
    }
    return Arrays.copyOf(inliers, count);
  }

  /** Least squares, with a ridge that keeps the drawn slope where the inliers do not fix it. */
  private Plane refined(Plane drawn, int[] inliers) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int cell : inliers) {
      x += cells.x[cell] / (double) inliers.length;
      y += cells.y[cell] / (double) inliers.length;
      z += cells.z[cell] / (double) inliers.length;
    }
    double xx = 1 + 0.05 * inliers.length;
    double yy = xx;
    double xy = 0;
    double xz = 0;
    double yz = 0;
    for (int cell : inliers) {
      double dx = cells.x[cell] - x;
      double dy = cells.y[cell] - y;
      double residual = drawn.below(cells, cell);
      xx += dx * dx;
      yy += dy * dy;
      xy += dx * dy;
      xz += dx * residual;
      yz += dy * residual;
    }
    double determinant = xx * yy - xy * xy;
    return new Plane(
        x,
        y,
        z,
        drawn.slopeX() + (xz * yy - yz * xy) / determinant,
        drawn.slopeY() + (yz * xx - xz * xy) / determinant);
  }
}
