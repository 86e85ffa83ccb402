package org.wayguard.evaluation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Seconds;

/** One sender from the moment at which it starts to lie. */
final class Liar {
  private static final double MIN_JUMP = 10;
  private static final double MAX_JUMP = 40;
  private static final double RANDOM_RANGE = 500;
  private static final double MAX_OFFSET = 20;
  private static final double MAX_SPEED = 40;
  private static final double EXTRA_SPEED = 7;
  private static final double REPLAY_DELAY = 5;
  private static final double FLOOD_INTERVAL = 0.02;
  private static final double LANE_WIDTH = 3.5;
  private static final double SYBIL_GAP = 15;

  /** Where a Sybil attacker's ghosts drive, in gaps ahead and lanes to the left. */
  private static final int[][] GHOSTS = {{1, 0}, {-1, 0}, {0, 1}, {1, 1}};

  private final Lie lie;
  private final SplittableRandom random;
  private final Position start;
  private final Displacement jump;
  private final double speed;
  private final long[] ghosts;
  private final List<TraceRow> victim;
  private int replayed;

  /**
   * Draws what stays the same throughout.
   *
   * @param onset the first true message that is falsified
   * @param victim the messages of another sender, to replay
   */
  Liar(Lie lie, TraceRow onset, List<TraceRow> victim, SplittableRandom random) {
    this.lie = lie;
    this.random = random;
    this.victim = victim;
    start = onset.cam().motion().position().orElseThrow();
    jump = Displacement.along(random.nextDouble(360), random.nextDouble(MIN_JUMP, MAX_JUMP));
    speed = random.nextDouble(MAX_SPEED);
    ghosts = random.longs(GHOSTS.length, 1L << 31, 1L << 32).toArray();
  }

  /** What it sends in place of a true message, up to the time of its next. */
  List<Labelled> tell(TraceRow truth, Instant next) {
    Motion motion = truth.cam().motion();
    Position position = motion.position().orElseThrow();
    return switch (lie) {
      case NONE -> List.of(Labelled.honest(truth));
      case CONSTANT_POSITION -> as(truth, motion.withPosition(start));
      case OFFSET_JUMP -> as(truth, motion.withPosition(position.plus(jump)));
      case RANDOM_POSITION -> as(truth, motion.withPosition(start.plus(within(RANDOM_RANGE))));
      case RANDOM_OFFSET -> as(truth, motion.withPosition(position.plus(within(MAX_OFFSET))));
      case CONSTANT_SPEED -> as(truth, motion.withSpeed(speed));
      case RANDOM_SPEED -> as(truth, motion.withSpeed(random.nextDouble(MAX_SPEED)));
      case SPEED_OFFSET -> as(truth, motion.withSpeed(motion.speed().orElse(0) + EXTRA_SPEED));
      case SUDDEN_STOP -> as(truth, motion.withPosition(start).withSpeed(0));
      case REVERSED_HEADING ->
          as(truth, motion.withHeading(Angles.heading(motion.heading().orElse(0) + 180)));
      case REPLAY -> as(truth, victimAt(truth.time().minus(Seconds.toDuration(REPLAY_DELAY))));
      case FLOODING -> flood(truth, next);
      case SYBIL -> withGhosts(truth);
    };
  }

  private static List<Labelled> as(TraceRow truth, Motion motion) {
    return List.of(new Labelled(TraceRow.of(truth.time(), truth.cam().withMotion(motion)), true));
  }

  /** Uniform over a disc. */
  private Displacement within(double radius) {
    return Displacement.along(random.nextDouble(360), radius * Math.sqrt(random.nextDouble()));
  }

  private Motion victimAt(Instant time) {
    while (replayed + 1 < victim.size() && !victim.get(replayed + 1).time().isAfter(time)) {
      replayed++;
    }
    TraceRow heard = victim.get(replayed);
    Motion motion = heard.cam().motion();
    return motion.withPosition(
        motion.positionAfter(Seconds.between(heard.time(), time)).orElseThrow());
  }

  /** True positions, at five times the highest legal rate. */
  private static List<Labelled> flood(TraceRow truth, Instant next) {
    List<Labelled> rows = new ArrayList<>();
    Motion motion = truth.cam().motion();
    long count =
        Math.max(1, Math.round(Math.min(1, Seconds.between(truth.time(), next)) / FLOOD_INTERVAL));
    for (int i = 0; i < count; i++) {
      Duration later = Seconds.toDuration(i * FLOOD_INTERVAL);
      Cam cam =
          truth
              .cam()
              .withTime(truth.cam().time().map(time -> time.plus(later)))
              .withMotion(
                  motion.withPosition(motion.positionAfter(i * FLOOD_INTERVAL).orElseThrow()));
      rows.add(new Labelled(TraceRow.of(truth.time().plus(later), cam), true));
    }
    return rows;
  }

  /** Its own messages stay true. */
  private List<Labelled> withGhosts(TraceRow truth) {
    List<Labelled> rows = new ArrayList<>(List.of(Labelled.honest(truth)));
    Motion motion = truth.cam().motion();
    double heading = motion.heading().orElse(0);
    for (int i = 0; i < GHOSTS.length; i++) {
      Position place =
          motion
              .position()
              .orElseThrow()
              .plus(Displacement.along(heading, GHOSTS[i][0] * SYBIL_GAP))
              .plus(Displacement.along(heading - 90, GHOSTS[i][1] * LANE_WIDTH));
      rows.add(
          new Labelled(
              TraceRow.of(
                  truth.time(),
                  truth.cam().withStation(ghosts[i]).withMotion(motion.withPosition(place))),
              true));
    }
    return rows;
  }
}
