package org.wayguard.simulator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.vehicle.RadarTrack;

/** The ego's front radar: a long, narrow beam and a short, wide one. It sees through nothing. */
final class Radar {
  private static final double NEAR_RANGE = 60;

  /** Seconds over which the range rate is taken. */
  private static final double STEP = 0.01;

  /**
   * A vehicle in the ego's frame.
   *
   * @param ahead metres to the middle of its nearer end
   * @param rightmost the bearing of its outline's right edge, in degrees to the left
   */
  private record Echo(int id, double ahead, double left, double rightmost, double leftmost) {
    double distance() {
      return Math.hypot(ahead, left);
    }

    double bearing() {
      return Math.toDegrees(Math.atan2(left, ahead));
    }

    boolean hides(Echo other) {
      return distance() < other.distance()
          && rightmost <= other.bearing()
          && other.bearing() <= leftmost;
    }
  }

  private final Scene scene;
  private final double noise;
  private final Dice dice;
  private final double farRange;

  // Degrees to either side.
  private final double farAngle;
  private final double nearAngle;

  Radar(Scene scene, double noise, Dice dice) {
    this.scene = scene;
    this.noise = noise;
    this.dice = dice;
    farRange = dice.between(150, 250);
    farAngle = dice.between(9, 12);
    nearAngle = dice.between(30, 45);
  }

  List<RadarTrack> scan(double second) {
    List<Echo> echoes =
        IntStream.rangeClosed(1, scene.traffic().size())
            .mapToObj(id -> echo(id, second))
            .filter(echo -> echo.ahead > 0)
            .toList();
    return echoes.stream()
        .filter(echo -> inView(echo) && echoes.stream().noneMatch(other -> other.hides(echo)))
        .map(echo -> track(echo, second))
        .toList();
  }

  private boolean inView(Echo echo) {
    return echo.distance() <= farRange
        && Math.abs(echo.bearing()) <= (echo.distance() <= NEAR_RANGE ? nearAngle : farAngle);
  }

  /** The noise is 0.15 m in range, 0.2° in bearing and 0.1 m/s in range rate. */
  private RadarTrack track(Echo echo, double second) {
    double rate =
        (echo(echo.id, second + STEP).ahead - echo(echo.id, second - STEP).ahead) / (2 * STEP);
    return new RadarTrack(
        echo.id,
        Math.max(0, echo.ahead + dice.error(noise * 0.15)),
        OptionalDouble.of(echo.left + dice.error(noise * Math.toRadians(0.2) * echo.distance())),
        OptionalDouble.of(rate + dice.error(noise * 0.1)));
  }

  private Echo echo(int id, double second) {
    Pose ego = scene.ego().course().at(second);
    Vehicle vehicle = scene.traffic().get(id - 1);
    Pose pose = vehicle.course().at(second);
    double length = vehicle.body().length();
    double rightmost = Double.POSITIVE_INFINITY;
    double leftmost = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      Displacement way =
          ego.to(pose.point(corner < 2 ? 0 : length, (corner % 2 - 0.5) * vehicle.body().width()));
      double bearing = Angles.signed(ego.heading() - way.bearing());
      rightmost = Math.min(rightmost, bearing);
      leftmost = Math.max(leftmost, bearing);
    }
    boolean facingAway = Math.abs(Angles.signed(pose.heading() - ego.heading())) < 90;
    Displacement end = ego.to(pose.point(facingAway ? length : 0, 0));
    return new Echo(id, end.ahead(ego.heading()), end.left(ego.heading()), rightmost, leftmost);
  }
}
