package org.wayguard.api.messaging;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cause;

/**
 * An event to warn of, and how to spread the warning.
 *
 * @param place its position, with its speed and heading if it has any; absent for the vehicle's own
 *     state, which then comes with the trace that leads to it
 * @param validity seconds from now, 1 to 86,400
 * @param radius metres round the event within which the warning is spread
 * @param repetitionInterval seconds, 0.1 to 10; absent to send it once
 * @param repetitionDuration seconds; absent to repeat it while it is valid
 * @param urgent whether it has the highest traffic class, which congestion control lets pass
 */
public record Hazard(
    Cause cause,
    Optional<Motion> place,
    double validity,
    double radius,
    OptionalDouble repetitionInterval,
    OptionalDouble repetitionDuration,
    boolean urgent) {

  /** An event where the vehicle is, told each second for ten minutes to all within 1 km. */
  public static Hazard of(Cause cause) {
    return new Hazard(
        cause, Optional.empty(), 600, 1000, OptionalDouble.of(1), OptionalDouble.empty(), false);
  }
}
