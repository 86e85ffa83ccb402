package org.wayguard.surroundings;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.tracking.Fleet;
import org.wayguard.surroundings.tracking.Pose;
import org.wayguard.trackmessages.SensorPoint;

/** Where a sensor is: on a mast, or on a vehicle whose states place it. */
record Mounting(SensorSettings settings, Fleet fleet) {
  /** Metres beyond which no sensor reaches. */
  private static final double REACH = 1100;

  Optional<String> vehicle() {
    return Optional.of(settings.vehicle()).filter(id -> !id.isEmpty());
  }

  /** Absent on a mast without a position, and on a vehicle that has not told of that time. */
  Optional<Pose> at(Instant time) {
    if (vehicle().isPresent()) {
      return fleet
          .front(settings.vehicle(), time)
          .map(
              front ->
                  new Pose(
                      front.locate(new SensorPoint(settings.forward(), settings.left())),
                      Angles.heading(front.heading() + settings.heading()),
                      front.velocity()));
    }
    return settings.latitude() == 0 && settings.longitude() == 0
        ? Optional.empty()
        : Optional.of(
            new Pose(
                new Position(settings.latitude(), settings.longitude()),
                Angles.heading(settings.heading()),
                new Displacement(0, 0)));
  }

  /** Why it has no pose. */
  String lost() {
    return vehicle()
        .map(id -> "its vehicle " + id + " reports no state for the time of its frames")
        .orElse("it has no place; set its latitude and longitude, or its vehicle");
  }

  /** The supervised vehicles that it may see. */
  List<Footprint> supervised(Instant time) {
    return at(time).stream()
        .flatMap(pose -> fleet.footprints(pose, time, settings.echoMargin()).stream())
        .filter(vehicle -> Math.hypot(vehicle.centre().x(), vehicle.centre().y()) < REACH)
        .toList();
  }
}
