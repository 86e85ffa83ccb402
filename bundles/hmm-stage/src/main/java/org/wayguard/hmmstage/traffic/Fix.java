package org.wayguard.hmmstage.traffic;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.time.Seconds;

/**
 * Where a vehicle was, and how it moved.
 *
 * @param time Unix seconds
 */
public record Fix(double time, Position position, double speed, double heading) {
  /** Seconds. A message that seems to be on its way for longer has a wrong clock. */
  private static final double MAX_LATENCY = 0.5;

  /** Absent without a position, a speed or a heading, and in reverse. */
  public static Optional<Fix> of(Instant time, Motion motion) {
    if (motion.speed().isEmpty() || motion.heading().isEmpty() || motion.reversing()) {
      return Optional.empty();
    }
    return motion
        .position()
        .map(
            position ->
                new Fix(
                    Seconds.sinceEpoch(time),
                    position,
                    motion.speed().getAsDouble(),
                    motion.heading().getAsDouble()));
  }

  /** That of a CAM, dated by our clock where its sender's is wrong, so that vehicles compare. */
  public static Optional<Fix> of(Message message, Instant received) {
    Instant time =
        message
            .time()
            .filter(stated -> Math.abs(Seconds.between(stated, received)) <= MAX_LATENCY)
            .orElse(received);
    return message instanceof Cam ? of(time, message.motion()) : Optional.empty();
  }
}
