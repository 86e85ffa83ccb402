package org.wayguard.kalmanstage;

import java.util.Random;
import java.util.function.UnaryOperator;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;

/** The ways to falsify a drive from some message on. */
enum Lie {
  CONSTANT_POSITION,
  JUMP,
  RANDOM_POSITION,
  RANDOM_OFFSET,
  SPEED_OFFSET,
  SUDDEN_STOP;

  /** What a liar makes of each true motion, once it has begun at {@code onset}. */
  UnaryOperator<Motion> from(Motion onset, Random random) {
    Position start = onset.position().orElseThrow();
    Displacement jump = anywhere(10 + 30 * random.nextDouble(), random);
    return truth -> {
      Position position = truth.position().orElseThrow();
      return switch (this) {
        case CONSTANT_POSITION -> truth.withPosition(start);
        case JUMP -> truth.withPosition(position.plus(jump));
        case RANDOM_POSITION ->
            truth.withPosition(start.plus(anywhere(500 * random.nextDouble(), random)));
        case RANDOM_OFFSET ->
            truth.withPosition(position.plus(anywhere(20 * random.nextDouble(), random)));
        case SPEED_OFFSET -> truth.withSpeed(truth.speed().orElseThrow() + 7);
        case SUDDEN_STOP -> onset.withSpeed(0);
      };
    };
  }

  private static Displacement anywhere(double metres, Random random) {
    return Displacement.along(360 * random.nextDouble(), metres);
  }
}
