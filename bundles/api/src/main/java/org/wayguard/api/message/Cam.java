package org.wayguard.api.message;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.wayguard.api.geo.Motion;

/**
 * A cooperative awareness message, or a row of a mobility trace.
 *
 * @param time when the position held
 * @param length metres
 * @param width metres
 * @param lane the CAM's {@code lanePosition}, or a trace's lane number
 * @param controls the pedals and assistants that are engaged
 * @param path the path history, newest first; present when the low-frequency container is
 */
public record Cam(
    long station,
    StationType stationType,
    Optional<Instant> time,
    Motion motion,
    OptionalDouble length,
    OptionalDouble width,
    OptionalInt lane,
    Set<Control> controls,
    Optional<List<PathPoint>> path)
    implements Message {

  /** The bits of {@code AccelerationControl}. */
  public enum Control {
    BRAKE_PEDAL,
    GAS_PEDAL,
    EMERGENCY_BRAKE,
    COLLISION_WARNING,
    ADAPTIVE_CRUISE,
    CRUISE,
    SPEED_LIMITER
  }

  public Cam {
    controls = Set.copyOf(controls);
    path = path.map(List::copyOf);
  }

  /** A CAM with nothing but mobility data. */
  public static Cam of(long station, StationType stationType, Instant time, Motion motion) {
    return new Cam(
        station,
        stationType,
        Optional.of(time),
        motion,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        Set.of(),
        Optional.empty());
  }

  public Cam withStation(long value) {
    return new Cam(value, stationType, time, motion, length, width, lane, controls, path);
  }

  public Cam withTime(Optional<Instant> value) {
    return new Cam(station, stationType, value, motion, length, width, lane, controls, path);
  }

  public Cam withMotion(Motion value) {
    return new Cam(station, stationType, time, value, length, width, lane, controls, path);
  }

  public Cam withSize(double metresLong, double metresWide) {
    return new Cam(
        station,
        stationType,
        time,
        motion,
        OptionalDouble.of(metresLong),
        OptionalDouble.of(metresWide),
        lane,
        controls,
        path);
  }

  public Cam withControls(Set<Control> value) {
    return new Cam(station, stationType, time, motion, length, width, lane, value, path);
  }

  public Cam withPath(Optional<List<PathPoint>> value) {
    return new Cam(station, stationType, time, motion, length, width, lane, controls, value);
  }
}
