package org.wayguard.trafficcontrol.zone;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Upper bounds on how far the body gets in each direction, in each step of the way. The directions
 * cover the left half, from straight on to straight back.
 *
 * <ol>
 *   <li>The speed's floor caps the curvature, and so the heading at each distance: |θ| ≤ Θ(s).
 *   <li>The rear axle advances in the direction φ by at most ∫ cos(max(0, φ − Θ)) ds, on the path
 *       that turns hard towards φ and straightens.
 *   <li>The body adds its own extent. That is most at an angle to φ, but to end at that angle the
 *       vehicle must leave the best path in time, which costs some of the advance.
 * </ol>
 */
final class Reach {
  static final int SECTORS = 48;
  static final List<Angle> DIRECTIONS =
      IntStream.rangeClosed(0, SECTORS).mapToObj(i -> Angle.of(i * Math.PI / SECTORS)).toList();

  private final Silhouette body;
  private final double step;

  /** Θ at the start of each step, and after the last. */
  private final Angle[] turn;

  /** Sums over the steps before each: of cos Θ and sin Θ, and the axle's advance by direction. */
  private final double[] cosines;

  private final double[] sines;
  private final double[][] advance;

  Reach(Silhouette body, SpeedFloor floor, double step, int steps) {
    this.body = body;
    this.step = step;
    turn = new Angle[steps + 1];
    cosines = new double[steps + 1];
    sines = new double[steps + 1];
    advance = new double[SECTORS + 1][steps + 1];
    turn[0] = Angle.of(0);
    for (int i = 0; i < steps; i++) {
      double radius = floor.stop().limits().turningRadius(floor.between(i * step, (i + 1) * step));
      turn[i + 1] = Angle.of(turn[i].radians() + step / radius);
      cosines[i + 1] = cosines[i] + turn[i].cos();
      sines[i + 1] = sines[i] + turn[i].sin();
      for (int d = 0; d <= SECTORS; d++) {
        advance[d][i + 1] = advance[d][i] + step * DIRECTIONS.get(d).cosineAfter(turn[i + 1]);
      }
    }
  }

  /** The bound for step {@code i} and direction {@code d}, or {@code known} if that is more. */
  double atLeast(double known, int i, int d) {
    Angle end = turn[i + 1];
    double axle = Math.max(advance[d][i], advance[d][i + 1]);
    double ifTurningWereFree = axle + body.extent(d, end);
    double direction = DIRECTIONS.get(d).radians();
    double bound = known;
    int leaves = i;
    int first = (int) (Math.max(0, direction - end.radians()) / Math.PI * SECTORS);
    // By the sector of the angle between the direction and the heading in this step.
    for (int sector = Math.min(first, SECTORS - 1);
        sector < SECTORS && bound < ifTurningWereFree;
        sector++) {
      Angle askew = DIRECTIONS.get(sector);
      if (askew.radians() > direction + end.radians()) {
        break;
      }
      double free = axle + body.extentInSector(sector);
      if (free > bound) {
        // In step k, the heading is at least offset + Θ(k) away from the direction.
        double offset = askew.radians() - end.radians();
        while (leaves > 0
            && offset + turn[leaves - 1].radians()
                >= Math.max(0, direction - turn[leaves].radians())) {
          leaves--;
        }
        double cost = advance[d][i] - advance[d][leaves] - turningAway(askew, leaves, i);
        bound = Math.max(bound, Math.min(ifTurningWereFree, free - cost));
      }
    }
    return bound;
  }

  /** The advance from step {@code from} up to {@code i}, turning hard to end {@code askew}. */
  private double turningAway(Angle askew, int from, int i) {
    Angle end = turn[i + 1];
    double cos = askew.cos() * end.cos() + askew.sin() * end.sin();
    double sin = askew.sin() * end.cos() - askew.cos() * end.sin();
    return step * (cos * (cosines[i] - cosines[from]) - sin * (sines[i] - sines[from]));
  }
}
