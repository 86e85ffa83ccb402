package org.wayguard.trafficcontrol.supervision;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.SettingFile;
import org.wayguard.trackmessages.CommandKey;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trafficcontrol.zone.Body;
import org.wayguard.trafficcontrol.zone.Limits;

/**
 * What is known of a vehicle beforehand.
 *
 * @param configured whether its size is its own, and not the default
 * @param fault why its key cannot be read
 */
record VehicleProfile(
    boolean configured,
    Body body,
    Limits limits,
    double positionError,
    double speedLimit,
    boolean corridor,
    Optional<CommandKey> key,
    Optional<String> fault,
    String tracker,
    String station) {
  /** As the defaults of {@link VehicleSettings}. */
  static final VehicleProfile DEFAULT =
      new VehicleProfile(
          false, Body.CAR, Limits.CAR, 0.1, 150, false, Optional.empty(), Optional.empty(), "", "");

  private static final int MAX_KEY_FILE = 4096;

  /** Metres from the rear axle to either end, the most that a zone takes. */
  private static final double MAX_END = 30;

  static VehicleProfile of(String id, VehicleSettings settings, Optional<Path> home) {
    Optional<CommandKey> key = Optional.empty();
    Optional<String> fault = Optional.empty();
    try {
      key = key(VehicleEntry.PID + "~" + id, settings.key(), settings.keyFile(), home);
    } catch (BadInputException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
    }
    return new VehicleProfile(
        true,
        new Body(settings.width(), settings.front(), settings.rear()),
        new Limits(
            settings.wheelbase(),
            settings.steeringAngle(),
            settings.acceleration(),
            settings.deceleration(),
            settings.delay(),
            settings.friction()),
        settings.positionError(),
        settings.speedLimit(),
        settings.corridor(),
        key,
        fault,
        settings.tracker(),
        settings.station());
  }

  static Optional<CommandKey> key(String pid, String text, String file, Optional<Path> home)
      throws BadInputException {
    return new SettingFile(pid + ".keyFile", file, home)
        .orText(pid + ".key", text, MAX_KEY_FILE, CommandKey::parse);
  }

  /** Its body, with the size that a state tells. The ends keep their shares of the length. */
  Body bodyIn(VehicleState state) {
    double length = body.front() + body.rear();
    double scale = counted(state.length(), length) / length;
    return new Body(
        counted(state.width(), body.width()),
        Math.max(0.1, Math.min(MAX_END, body.front() * scale)),
        Math.min(MAX_END, body.rear() * scale + Math.max(0, body.front() * scale - MAX_END)));
  }

  private double counted(OptionalDouble reported, double known) {
    return configured ? Math.max(known, reported.orElse(0)) : reported.orElse(known);
  }
}
