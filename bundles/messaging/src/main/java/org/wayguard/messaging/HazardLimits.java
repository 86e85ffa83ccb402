package org.wayguard.messaging;

import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.messaging.Hazard;

/** What a DENM, and this station, can say of a hazard. */
final class HazardLimits {
  /** The longest validityDuration, in seconds. */
  static final double MAX_VALIDITY = 86_400;

  private HazardLimits() {}

  static void check(Hazard hazard, MessagingSettings settings) throws BadInputException {
    require("cause", hazard.cause().code(), 1, 255);
    require("subCause", hazard.cause().subCode(), 0, 255);
    require("quality", hazard.cause().quality().orElse(1), 1, 7);
    require("validity", hazard.validity(), 1, MAX_VALIDITY);
    require("repetitionInterval", hazard.repetitionInterval().orElse(1), 0.1, 10);
    require("repetitionDuration", hazard.repetitionDuration().orElse(0), 0, MAX_VALIDITY);
    require("radius (limited by messaging.maxArea)", hazard.radius(), 1, maxRadius(settings));
    if (hazard.place().isPresent()) {
      Motion place = hazard.place().get();
      if (place.position().isEmpty()) {
        throw new BadInputException("the event's place has no position");
      }
      require("speed", place.speed().orElse(0), 0, 163.82);
      require("heading", place.heading().orElse(0), 0, 360);
    }
  }

  /** In whole metres, as the header has it. */
  static double maxRadius(MessagingSettings settings) {
    return Math.floor(Math.sqrt(settings.maxArea() / Math.PI));
  }

  private static void require(String name, double value, double min, double max)
      throws BadInputException {
    if (!(value >= min && value <= max)) {
      throw new BadInputException(
          name + " must be from " + plain(min) + " to " + plain(max) + ", not " + plain(value));
    }
  }

  private static String plain(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
