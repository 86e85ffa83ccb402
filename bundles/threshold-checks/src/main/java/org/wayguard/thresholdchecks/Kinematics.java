package org.wayguard.thresholdchecks;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.api.time.Seconds;

/** Finds speeds, accelerations and distances that a CAM's sender cannot have. */
final class Kinematics {
  private static final String TOO_MUCH_ACCELERATION = "too-much-acceleration";

  private record Limit(double value, String setting) {}

  private record Limits(Limit speed, Limit acceleration) {}

  private final Limits car;
  private final Limits heavy;
  private final Limits slow;
  private final Limits pedestrian;
  private final Limit braking;
  private final double speedNoise;
  private final double maxRange;

  Kinematics(ThresholdSettings settings) {
    car =
        new Limits(
            new Limit(settings.maxSpeedCar(), "maxSpeedCar"),
            new Limit(settings.maxAccelerationCar(), "maxAccelerationCar"));
    heavy =
        new Limits(
            new Limit(settings.maxSpeedHeavy(), "maxSpeedHeavy"),
            new Limit(settings.maxAccelerationHeavy(), "maxAccelerationHeavy"));
    slow =
        new Limits(
            new Limit(settings.maxSpeedSlow(), "maxSpeedSlow"),
            new Limit(settings.maxAccelerationSlow(), "maxAccelerationSlow"));
    pedestrian =
        new Limits(
            new Limit(settings.maxSpeedPedestrian(), "maxSpeedPedestrian"), slow.acceleration());
    braking = new Limit(settings.maxDeceleration(), "maxDeceleration");
    speedNoise = settings.speedNoise();
    maxRange = settings.maxRange();
  }

  Optional<Reason> speed(Cam cam) {
    Limit limit = limits(cam).speed();
    double speed = cam.motion().speed().orElse(0);
    return speed <= limit.value()
        ? Optional.empty()
        : Optional.of(
            Reason.of(
                "too-fast",
                "%.1f m/s, over %.1f m/s (threshold.%s)",
                speed,
                limit.value(),
                limit.setting()));
  }

  /** The acceleration that a CAM states. */
  Optional<Reason> acceleration(Cam cam) {
    double stated = cam.motion().acceleration().orElse(0);
    // Backwards, a positive acceleration along the vehicle is braking.
    Limit limit = stated < 0 || cam.motion().reversing() ? braking : limits(cam).acceleration();
    return Math.abs(stated) <= limit.value()
        ? Optional.empty()
        : Optional.of(
            Reason.of(
                TOO_MUCH_ACCELERATION,
                "states %.1f m/s², beyond %.1f m/s² (threshold.%s)",
                stated,
                limit.value(),
                limit.setting()));
  }

  /** The acceleration that a CAM implies since the last one that was believed. */
  Optional<Reason> speedChange(Observation observation, Cam cam, List<Judged> history) {
    if (cam.motion().speed().isEmpty()) {
      return Optional.empty();
    }
    for (int i = history.size() - 1; i >= 0; i--) {
      Judged past = history.get(i);
      Observation earlier = past.observation();
      if (past.verdict() == Verdict.ERRONEOUS
          || !(earlier.message() instanceof Cam before)
          || before.motion().speed().isEmpty()) {
        continue;
      }
      double change = cam.motion().speed().getAsDouble() - before.motion().speed().getAsDouble();
      double bySender = Seconds.between(earlier.time(), observation.time());
      double elapsed =
          Math.max(Math.abs(bySender), Seconds.between(earlier.received(), observation.received()));
      Limit limit = (change < 0) == (bySender >= 0) ? braking : limits(cam).acceleration();
      return Math.abs(change) <= limit.value() * elapsed + speedNoise
          ? Optional.empty()
          : Optional.of(
              Reason.of(
                  TOO_MUCH_ACCELERATION,
                  "speed changed by %+.1f m/s in %.2f s, beyond %.1f m/s² (threshold.%s) and %.1f m/s (threshold.speedNoise)",
                  change,
                  elapsed,
                  limit.value(),
                  limit.setting(),
                  speedNoise));
    }
    return Optional.empty();
  }

  Optional<Reason> range(Cam cam, Situation situation) {
    return situation
        .ego()
        .flatMap(ego -> ego.motion().position())
        .flatMap(own -> cam.motion().position().map(own::distanceTo))
        .filter(distance -> distance > maxRange)
        .map(
            distance ->
                Reason.of(
                    "out-of-range",
                    "%.0f m away, over %.0f m (threshold.maxRange)",
                    distance,
                    maxRange));
  }

  private Limits limits(Cam cam) {
    return switch (cam.stationType()) {
      case UNKNOWN, MOTORCYCLE, PASSENGER_CAR, LIGHT_TRUCK, SPECIAL_VEHICLE -> car;
      case BUS, HEAVY_TRUCK, TRAILER, TRAM -> heavy;
      case CYCLIST, MOPED, LIGHT_VRU_VEHICLE, ANIMAL, AGRICULTURAL, ROAD_SIDE_UNIT -> slow;
      case PEDESTRIAN -> pedestrian;
    };
  }
}
