package org.wayguard.trafficfiles;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.vehicle.EgoState;

/**
 * A line of a VeReMi log, in any of its layouts. Vectors are in the simulator's plane.
 *
 * @param station the pseudonym where the layout has one
 * @param direction a unit vector, which gives a heading at standstill too
 * @param confidence metres on each axis
 */
record VeremiLine(
    double received,
    OptionalDouble sent,
    OptionalLong station,
    Displacement position,
    Optional<Displacement> velocity,
    Optional<Displacement> direction,
    Optional<Displacement> acceleration,
    Optional<Displacement> confidence) {

  static final String LAYER = "veremi";
  static final int OWN_POSITION = 2;
  static final int MESSAGE = 3;
  static final int GROUND_TRUTH = 4;

  EgoState asEgo() throws MalformedException {
    return EgoState.of(SimulatedPlane.time(LAYER, received), motion());
  }

  TraceRow asRow() throws MalformedException {
    long id = station.orElseThrow(() -> new MalformedException(LAYER, "sender", "is missing"));
    return TraceRow.of(
        SimulatedPlane.time(LAYER, received),
        Cam.of(
            id, StationType.UNKNOWN, SimulatedPlane.time(LAYER, sent.orElse(received)), motion()));
  }

  private Motion motion() throws MalformedException {
    Motion motion =
        Motion.UNKNOWN.withPosition(
            SimulatedPlane.position(LAYER, position.east(), position.north()));
    if (velocity.isPresent()) {
      if (velocity.get().length() > MobilityTrace.LARGE) {
        throw new MalformedException(LAYER, "spd", "is over " + MobilityTrace.LARGE + " m/s");
      }
      motion = motion.withSpeed(velocity.get().length());
    }
    Optional<Displacement> way =
        velocity
            .filter(step -> step.length() > 0)
            .or(() -> direction.filter(step -> step.length() > 0));
    if (way.isPresent()) {
      motion = motion.withHeading(way.get().bearing());
      if (acceleration.isPresent()) {
        motion = motion.withAcceleration(acceleration.get().ahead(way.get().bearing()));
      }
    }
    double radius =
        confidence.map(axes -> Math.max(Math.abs(axes.east()), Math.abs(axes.north()))).orElse(0.0);
    return radius > 0 ? motion.withConfidence(Confidence.ofPosition(radius)) : motion;
  }
}
