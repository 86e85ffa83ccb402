package org.wayguard.hmmstage.traffic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Position;
import org.wayguard.hmmstage.traffic.Course.Pose;

/**
 * The last seconds between a vehicle and the one that it interacts with, at a fixed step, so that
 * neither the rate of CAMs nor their loss changes what the models see.
 */
public final class Encounter {
  /** The places in an observation: equation 1 of MARV-X, and f. */
  public static final int DX = 0;

  public static final int DY = 1;
  public static final int SPEED = 2;
  public static final int ACCELERATION = 3;
  public static final int FREE_SPACE = 4;

  /** Seconds between observations. */
  public static final double STEP = 0.25;

  /** Metres within which other vehicles count: three seconds on a motorway. */
  public static final double RANGE = 120;

  /** As many observations as a track's history holds at the highest rate, and one second. */
  private static final int MOST = 12;

  private static final int FEWEST = 5;

  /** Only so many of the nearest vehicles are looked at, which bounds the work in a jam. */
  private static final int NEAREST = 16;

  /** Degrees by which two vehicles on one carriageway can differ. */
  private static final double SAME_WAY = 45;

  private final double[][] observations;
  private final double heading;

  private Encounter(double[][] observations, double heading) {
    this.observations = observations;
    this.heading = heading;
  }

  /** It ends at the vehicle's last fix. Absent if no other has been near it for a second. */
  public static Optional<Encounter> of(Trail vehicle, List<Trail> others) {
    Position here = vehicle.last().position();
    List<Trail> near =
        others.stream()
            .filter(other -> here.distanceTo(other.last().position()) <= RANGE)
            .sorted(Comparator.comparingDouble(other -> here.distanceTo(other.last().position())))
            .limit(NEAREST)
            .toList();
    return near.stream()
        .filter(
            it ->
                Math.abs(Angles.signed(it.last().heading() - vehicle.last().heading())) < SAME_WAY)
        .filter(other -> steps(vehicle, other) >= FEWEST)
        .map(other -> Pair.of(vehicle, other))
        .filter(Pair::isPossible)
        .min(Comparator.comparingDouble(Pair::remoteness))
        .map(pair -> observe(pair, near));
  }

  private static int steps(Trail vehicle, Trail other) {
    double shared = vehicle.last().time() - Math.max(vehicle.first().time(), other.first().time());
    return Math.min(MOST, (int) Math.floor(shared / STEP + 1e-3) + 1);
  }

  /**
   * A vehicle and another, in the other's lane.
   *
   * @param own the vehicle at each step
   */
  private record Pair(Trail other, Lane lane, double start, List<Pose> own, Course course) {
    /** Metres along and across that weigh the same: a usual gap, and the error of two fixes. */
    private static final double GAP = 40;

    private static final double OFFSET = 1.2;

    /** A driver minds a vehicle behind as little as one that is a lane aside. */
    private static final double BEHIND = Math.pow(Lane.WIDTH / OFFSET, 2);

    static Pair of(Trail vehicle, Trail other) {
      Lane lane = Lane.of(other);
      int steps = steps(vehicle, other);
      double start = vehicle.last().time() - (steps - 1) * STEP;
      Course own = new Course(vehicle, lane);
      List<Pose> poses = IntStream.range(0, steps).mapToObj(i -> own.at(start + i * STEP)).toList();
      return new Pair(other, lane, start, poses, new Course(other, lane));
    }

    Pose partner(int step) {
      return course.at(start + step * STEP);
    }

    double dx(int step) {
      return partner(step).along() - own.get(step).along();
    }

    double dy(int step) {
      return own.get(step).left() - partner(step).left();
    }

    double closing(int step) {
      return own.get(step).forward() - partner(step).forward();
    }

    /** In the same lane or the next, and not the vehicle itself under the pseudonym that it had. */
    boolean isPossible() {
      return Math.abs(dy(0)) < 1.5 * Lane.WIDTH && Math.hypot(dx(0), dy(0)) > 1;
    }

    /** As of the first step, so that a vehicle keeps its partner while it pulls out. */
    double remoteness() {
      return Math.pow(dx(0) / GAP, 2) + Math.pow(dy(0) / OFFSET, 2) + (dx(0) < 0 ? BEHIND : 0);
    }
  }

  private static Encounter observe(Pair pair, List<Trail> near) {
    List<Course> traffic =
        near.stream()
            .filter(trail -> !trail.equals(pair.other()))
            .map(trail -> new Course(trail, pair.lane()))
            .toList();
    // Two fixes can be a metre apart across the lane for minutes, so the first offset is taken for
    // a whole number of lanes. What counts is how it changes.
    double bias = pair.dy(0) - Lane.WIDTH * Math.rint(pair.dy(0) / Lane.WIDTH);
    int steps = pair.own().size();
    double[][] observations = new double[steps][];
    for (int i = 0; i < steps; i++) {
      int later = Math.max(i, 1);
      double dy = pair.dy(i) - bias;
      observations[i] =
          new double[] {
            pair.dx(i),
            Math.abs(dy),
            pair.closing(i),
            (pair.closing(later) - pair.closing(later - 1)) / STEP,
            freeSpace(pair, i, dy, traffic)
          };
    }
    return new Encounter(observations, pair.lane().headingAt(pair.own().get(steps - 1).along()));
  }

  /** On the side to which the vehicle has moved; until it has, on the side that is fuller. */
  private static double freeSpace(Pair pair, int step, double dy, List<Course> traffic) {
    Pose own = pair.own().get(step);
    double least = 1;
    for (int side = -1; side <= 1; side += 2) {
      if (side * dy > -Lane.WIDTH / 4) {
        OccupancyGrid grid = new OccupancyGrid(own, own.left() - dy + side * Lane.WIDTH);
        traffic.forEach(other -> grid.add(other.at(pair.start() + step * STEP)));
        least = Math.min(least, grid.freeSpace());
      }
    }
    return least;
  }

  /** Oldest first. The caller must not change them. */
  public double[][] observations() {
    return observations;
  }

  /** One value of the newest observation. */
  public double latest(int place) {
    return observations[observations.length - 1][place];
  }

  /** Metres by which the offset from the partner's lane has changed. */
  public double drift() {
    return Math.abs(latest(DY) - observations[0][DY]);
  }

  /** Whether the vehicle is now in its partner's lane. */
  public boolean inOneLane() {
    return latest(DY) < Lane.WIDTH / 2;
  }

  /** The direction of the lane where the vehicle is. */
  public double heading() {
    return heading;
  }
}
