package org.wayguard.etsicodecs;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.etsicodecs.dictionary.Altitude;
import org.wayguard.etsicodecs.dictionary.AltitudeConfidence;
import org.wayguard.etsicodecs.dictionary.Heading;
import org.wayguard.etsicodecs.dictionary.PosConfidenceEllipse;
import org.wayguard.etsicodecs.dictionary.ReferencePosition;
import org.wayguard.etsicodecs.dictionary.Speed;

/** The position, speed and heading that CAM and DENM share, between the wire and SI units. */
final class MotionMapping {
  static final Speed NO_SPEED = speed(Motion.UNKNOWN);
  static final Heading NO_HEADING = heading(Motion.UNKNOWN);

  private MotionMapping() {}

  static Motion toSi(ReferencePosition place, Speed speed, Heading heading) {
    return toSi(place, speed, heading, OptionalDouble.empty(), OptionalDouble.empty(), false);
  }

  static Motion toSi(
      ReferencePosition place,
      Speed speed,
      Heading heading,
      OptionalDouble acceleration,
      OptionalDouble yawRate,
      boolean reversing) {
    return new Motion(
        position(place.latitude(), place.longitude()),
        Scale.ALTITUDE.toSi(place.altitude().altitudeValue()),
        Scale.SPEED.toSi(speed.speedValue()),
        direction(heading.headingValue()),
        acceleration,
        yawRate,
        reversing,
        new Confidence(
            ellipse(place.positionConfidenceEllipse()),
            Scale.SPEED_CONFIDENCE.toSi(speed.speedConfidence()),
            Scale.HEADING_CONFIDENCE.toSi(heading.headingConfidence())));
  }

  static ReferencePosition referencePosition(Motion motion) {
    return new ReferencePosition(
        Scale.LATITUDE.toWire(motion.position().map(Position::latitude).orElse(Double.NaN)),
        Scale.LONGITUDE.toWire(motion.position().map(Position::longitude).orElse(Double.NaN)),
        ellipse(
            motion
                .confidence()
                .position()
                .orElse(new ErrorEllipse(Double.NaN, Double.NaN, Double.NaN))),
        new Altitude(Scale.ALTITUDE.toWire(motion.altitude()), AltitudeConfidence.UNAVAILABLE));
  }

  static Speed speed(Motion motion) {
    return new Speed(
        Scale.SPEED.toWire(motion.speed()),
        Scale.SPEED_CONFIDENCE.toWire(motion.confidence().speed()));
  }

  static Heading heading(Motion motion) {
    return new Heading(
        direction(motion.heading().orElse(Double.NaN)),
        Scale.HEADING_CONFIDENCE.toWire(motion.confidence().heading()));
  }

  private static Optional<Position> position(int latitude, int longitude) {
    OptionalDouble north = Scale.LATITUDE.toSi(latitude);
    OptionalDouble east = Scale.LONGITUDE.toSi(longitude);
    return north.isPresent() && east.isPresent()
        ? Optional.of(new Position(north.getAsDouble(), east.getAsDouble()))
        : Optional.empty();
  }

  /** Without its minor axis or its orientation, an ellipse is the circle that holds it. */
  private static Optional<ErrorEllipse> ellipse(PosConfidenceEllipse wire) {
    OptionalDouble major = Scale.SEMI_AXIS.toSi(wire.semiMajorConfidence());
    if (major.isEmpty()) {
      return Optional.empty();
    }
    double minor = Scale.SEMI_AXIS.toSi(wire.semiMinorConfidence()).orElse(major.getAsDouble());
    OptionalDouble orientation = direction(wire.semiMajorOrientation());
    return Optional.of(
        orientation.isPresent()
            ? new ErrorEllipse(major.getAsDouble(), minor, orientation.getAsDouble())
            : ErrorEllipse.circle(Math.max(major.getAsDouble(), minor)));
  }

  private static PosConfidenceEllipse ellipse(ErrorEllipse si) {
    return new PosConfidenceEllipse(
        Scale.SEMI_AXIS.toWire(si.semiMajor()),
        Scale.SEMI_AXIS.toWire(si.semiMinor()),
        direction(si.orientation()));
  }

  private static OptionalDouble direction(int wire) {
    return Scale.HEADING.toSi(northAsZero(wire));
  }

  private static int direction(double degrees) {
    return northAsZero(Scale.HEADING.toWire(Angles.heading(degrees)));
  }

  /** The wire can say 360°, which release 2 forbids and the api does not have. */
  private static int northAsZero(int wire) {
    return wire == 3600 ? 0 : wire;
  }
}
