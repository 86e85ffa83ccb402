package org.wayguard.api.message;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.time.Seconds;

/**
 * A decentralized environmental notification message.
 *
 * @param referenceTime when this version of the event was issued
 * @param validity seconds from {@code detectionTime} until the event expires
 * @param motion the event's position, speed and heading
 * @param relevanceDistance metres: the upper end of the class on the wire, infinite above 10 km
 * @param path the first trace that leads to the event, nearest point first
 */
public record Denm(
    long station,
    StationType stationType,
    ActionId action,
    Instant detectionTime,
    Instant referenceTime,
    double validity,
    Optional<Termination> termination,
    Optional<Cause> cause,
    Motion motion,
    OptionalDouble relevanceDistance,
    List<PathPoint> path)
    implements Message {

  /** How an event ends early: cancelled by its originator, or negated by another station. */
  public enum Termination {
    CANCELLATION,
    NEGATION
  }

  public Denm {
    path = List.copyOf(path);
  }

  /** The first report of an event, detected and issued at {@code time}, valid for 600 s. */
  public static Denm of(
      ActionId action, StationType stationType, Instant time, Cause cause, Motion motion) {
    return new Denm(
        action.station(),
        stationType,
        action,
        time,
        time,
        600,
        Optional.empty(),
        Optional.of(cause),
        motion,
        OptionalDouble.empty(),
        List.of());
  }

  /** The reference time. */
  @Override
  public Optional<Instant> time() {
    return Optional.of(referenceTime);
  }

  public Instant expiry() {
    return detectionTime.plus(Seconds.toDuration(validity));
  }

  public Denm withPath(List<PathPoint> value) {
    return new Denm(
        station,
        stationType,
        action,
        detectionTime,
        referenceTime,
        validity,
        termination,
        cause,
        motion,
        relevanceDistance,
        value);
  }
}
