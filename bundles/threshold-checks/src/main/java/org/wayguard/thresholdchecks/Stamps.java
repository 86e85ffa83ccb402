package org.wayguard.thresholdchecks;

import java.time.Instant;
import java.util.OptionalDouble;
import org.wayguard.api.check.Observation;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.time.Seconds;

/** Which of a message's times tells when it was made, by its sender's clock. */
final class Stamps {
  /** The seconds after which a CAM's {@code generationDeltaTime} repeats. */
  static final double CAM_PERIOD = 65.536;

  static final double DAY = 86_400;

  private Stamps() {}

  /** In Unix seconds; absent for an unsigned CAM without a position, whose time means nothing. */
  static OptionalDouble of(Observation observation) {
    OptionalDouble signed = signingTime(observation);
    Message message = observation.message();
    if (message.time().isEmpty()
        || (message instanceof Cam ? message.motion().position().isEmpty() : signed.isPresent())) {
      return signed;
    }
    double time = Seconds.sinceEpoch(message.time().get());
    // Only the signature tells a CAM from its replay a whole number of periods later.
    double periods = Math.rint((signed.orElse(time) - time) / CAM_PERIOD);
    return OptionalDouble.of(time + periods * CAM_PERIOD);
  }

  /** The time of reception in Unix seconds. */
  static double received(Observation observation) {
    return Seconds.sinceEpoch(observation.received());
  }

  private static OptionalDouble signingTime(Observation observation) {
    if (observation.signed().isEmpty()) {
      return OptionalDouble.empty();
    }
    Instant signed = observation.signed().get();
    if (Seconds.between(signed, observation.received()) > DAY) {
      // Some stacks write milliseconds where IEEE 1609.2 asks for microseconds.
      double apart = (ItsTime.micros(signed) - ItsTime.millis(observation.received())) / 1e3;
      if (Math.abs(apart) < DAY) {
        return OptionalDouble.of(received(observation) + apart);
      }
    }
    return OptionalDouble.of(Seconds.sinceEpoch(signed));
  }
}
