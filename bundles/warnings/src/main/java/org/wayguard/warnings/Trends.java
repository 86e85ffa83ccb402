package org.wayguard.warnings;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.time.Seconds;
import org.wayguard.recency.RecencyTable;

/**
 * Gives the acceleration and the yaw rate that a vehicle does not state, from its recent motion.
 */
final class Trends<K> {
  /** Seconds; over less, the noise of speed and heading looks like a manoeuvre. */
  private static final double BASELINE = 0.45;

  private static final double MAX_GAP = 2;
  private static final int MAX_SAMPLES = 64;

  /** Beyond so many vehicles, the longest silent is forgotten. */
  private static final int MAX_VEHICLES = 4096;

  private record Sample(Instant time, double speed, double heading) {}

  /** Each vehicle's samples, newest first, back to the one that is a baseline ago. */
  private final RecencyTable<K, Deque<Sample>> samples = new RecencyTable<>();

  void note(K vehicle, Instant time, Motion motion) {
    if (motion.speed().isEmpty() || motion.heading().isEmpty()) {
      samples.remove(vehicle);
      return;
    }
    Deque<Sample> recent = samples.get(vehicle).orElseGet(ArrayDeque::new);
    while (!recent.isEmpty() && !recent.getFirst().time().isBefore(time)) {
      recent.removeFirst();
    }
    recent.addFirst(new Sample(time, motion.speed().getAsDouble(), motion.heading().getAsDouble()));
    // Of those that are a baseline ago or more, the newest stays unless it is too old.
    Sample base = null;
    while (Seconds.between(recent.getLast().time(), time) >= BASELINE) {
      base = recent.removeLast();
    }
    if (base != null && Seconds.between(base.time(), time) <= MAX_GAP) {
      recent.addLast(base);
    }
    while (recent.size() > MAX_SAMPLES) {
      recent.removeLast();
    }
    samples.put(vehicle, recent, MAX_VEHICLES);
  }

  /** The motion that was last noted for a vehicle, with what its trend adds. */
  Motion complete(K vehicle, Motion motion) {
    boolean stated = motion.acceleration().isPresent() && motion.yawRate().isPresent();
    Deque<Sample> recent = stated ? null : samples.get(vehicle).orElse(null);
    if (recent == null) {
      return motion;
    }
    Sample now = recent.getFirst();
    Sample then = recent.getLast();
    double seconds = Seconds.between(then.time(), now.time());
    if (seconds < BASELINE) {
      return motion;
    }
    // A heading means little near a standstill.
    double turn =
        then.speed() < Mover.MIN_SPEED ? 0 : Angles.signed(then.heading() - now.heading());
    return motion
        .withAcceleration(motion.acceleration().orElse((now.speed() - then.speed()) / seconds))
        .withYawRate(motion.yawRate().orElse(turn / seconds));
  }
}
