package org.wayguard.crosschecks;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.time.Seconds;

/**
 * A CAM that has a position.
 *
 * @param time Unix seconds by the sender's clock
 */
record Fix(Observation observation, Cam cam, Position position, double time) {
  /** Seconds between the CAMs of a vehicle at most, with a tenth for jitter. */
  static final double LONGEST_INTERVAL = 1.1;

  /** Metres between the middles of two lanes on a main road. */
  static final double LANE = 3.25;

  /** m/s; below this a heading is noise, and a vehicle may be reversing without saying so. */
  static final double CRAWL = 3;

  /** Metres that are assumed where no confidence is stated: a lane-level receiver. */
  private static final double USUAL_CONFIDENCE = 1;

  /** Metres of altitude that a bridge clears at least. */
  private static final double LEVEL = 4;

  /** Seconds; a CAM that seems to have taken longer to reach us has a wrong clock. */
  private static final double LATENCY = 0.5;

  static Optional<Fix> of(Observation observation) {
    return observation.message() instanceof Cam cam && cam.motion().position().isPresent()
        ? Optional.of(
            new Fix(
                observation,
                cam,
                cam.motion().position().get(),
                Seconds.sinceEpoch(observation.time())))
        : Optional.empty();
  }

  /** The last that a track has, whatever its verdict. */
  static Optional<Fix> latest(Track track) {
    List<Judged> history = track.history();
    for (int i = history.size() - 1; i >= 0; i--) {
      Optional<Fix> fix = of(history.get(i).observation());
      if (fix.isPresent()) {
        return fix;
      }
    }
    return Optional.empty();
  }

  Motion motion() {
    return cam.motion();
  }

  /** m/s; a vehicle that states none counts as standing. */
  double speed() {
    return motion().speed().orElse(0);
  }

  /** Whether it drives forward, fast enough for its heading to mean something. */
  boolean underWay() {
    return speed() >= CRAWL && motion().heading().isPresent() && !motion().reversing();
  }

  double heading() {
    return motion().heading().orElse(0);
  }

  /** The way of one second; none without a heading. */
  Displacement velocity() {
    return Displacement.along(heading(), motion().heading().isPresent() ? speed() : 0);
  }

  /** When it held, in Unix seconds by our clock: for comparing it with anyone else. */
  double ourTime() {
    double received = Seconds.sinceEpoch(observation.received());
    return Math.abs(received - time) <= LATENCY ? time : received;
  }

  /** The way from a point to where this vehicle is at a moment of our clock. */
  Displacement seenFrom(Position point, double moment) {
    return sum(point.to(position), moment - ourTime(), velocity());
  }

  /** Whether it says that it fills a lane, and moves by itself. */
  boolean fillsLane() {
    return switch (cam.stationType()) {
      case UNKNOWN,
          PASSENGER_CAR,
          BUS,
          LIGHT_TRUCK,
          HEAVY_TRUCK,
          SPECIAL_VEHICLE,
          TRAM,
          AGRICULTURAL ->
          true;
      default -> false;
    };
  }

  boolean onLevelOf(Motion other) {
    return motion().altitude().isEmpty()
        || other.altitude().isEmpty()
        || Math.abs(motion().altitude().getAsDouble() - other.altitude().getAsDouble()) < LEVEL;
  }

  /** Metres by which its position may be off. */
  double confidence() {
    return confidenceOf(motion());
  }

  /** Metres by which its position may be off relative to another's. */
  double confidenceAgainst(Motion other) {
    return new Displacement(confidence(), confidenceOf(other)).length();
  }

  /** Degrees between its heading and another, from 0 to 180. */
  double turnFrom(double other) {
    return Math.abs(Angles.signed(heading() - other));
  }

  /** One step plus a multiple of another. */
  static Displacement sum(Displacement first, double factor, Displacement second) {
    return new Displacement(
        first.east() + factor * second.east(), first.north() + factor * second.north());
  }

  private static double confidenceOf(Motion motion) {
    Optional<ErrorEllipse> ellipse = motion.confidence().position();
    return ellipse.isPresent() ? ellipse.get().semiMajor() : USUAL_CONFIDENCE;
  }
}
