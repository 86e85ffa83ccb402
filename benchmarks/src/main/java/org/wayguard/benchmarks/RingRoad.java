package org.wayguard.benchmarks;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.vehicle.EgoState;

/**
 * Traffic that can go on for ever: cars on a circle, which change their pseudonyms one after
 * another. Each reports a hazard under each pseudonym, and the last car lies about its position now
 * and then.
 */
final class RingRoad {
  private static final double RADIUS = 300;
  private static final double LANE_WIDTH = 3.5;
  private static final double RADIANS_PER_SECOND = 0.05;
  private static final int CARS_IN_A_LANE = 45;
  private static final Cause HAZARD = new Cause(9, 0, OptionalInt.empty());

  /** The liar jumps by this many metres, for the last tenth of each pseudonym's life. */
  private static final double LIE = 60;

  private record Pseudonym(long station, Ticket ticket) {}

  private final Position centre;
  private final Instant start;
  private final double lifetime;
  private final TestAuthority authority;
  private final int cars;
  private final Map<Integer, Pseudonym> current = new HashMap<>();
  private long pseudonyms;

  /** A pseudonym lasts for {@code lifetime} seconds. */
  RingRoad(Position centre, Instant start, int cars, double lifetime, TestAuthority authority) {
    this.centre = centre;
    this.start = start;
    this.cars = cars;
    this.lifetime = lifetime;
    this.authority = authority;
  }

  /** A CAM from each car, and a DENM from each that has just changed its pseudonym. */
  List<Frame> frames(double second, boolean withCertificates) {
    Instant time = timeOf(second);
    List<Frame> frames = new ArrayList<>();
    for (int car = 0; car < cars; car++) {
      double age = second / lifetime + (double) car / cars;
      long station = 1 + car + ((long) age) * cars;
      Pseudonym name = current.get(car);
      boolean fresh = name == null || name.station() != station;
      if (name == null || fresh) {
        name = new Pseudonym(station, authority.issue());
        current.put(car, name);
        pseudonyms++;
      }
      Motion motion = motion(car, second, lies(car) && age % 1 > 0.9 ? LIE : 0);
      Cam cam = Cam.of(station, StationType.PASSENGER_CAR, time, motion).withSize(4.5, 1.8);
      frames.add(Motorway.RADIO.signed(cam, name.ticket(), withCertificates || fresh));
      if (fresh) {
        Denm denm =
            Denm.of(new ActionId(station, 0), StationType.PASSENGER_CAR, time, HAZARD, motion);
        frames.add(Motorway.RADIO.signed(denm, name.ticket(), true));
      }
    }
    return frames;
  }

  /** The receiver, which follows the first car of a road that is not full. */
  EgoState ego(double second) {
    return EgoState.of(timeOf(second), motion(CARS_IN_A_LANE - 1, second, 0));
  }

  /** What a clock shows so long after the start. It repeats itself at a leap second. */
  Instant timeOf(double second) {
    return ItsTime.ofMicros(ItsTime.micros(start) + Math.round(second * 1e6));
  }

  boolean isHonest(long station) {
    return !lies((int) ((station - 1) % cars));
  }

  /** How many have been used. */
  long pseudonyms() {
    return pseudonyms;
  }

  private boolean lies(int car) {
    return car == cars - 1;
  }

  private Motion motion(int car, double second, double offset) {
    int lane = car / CARS_IN_A_LANE;
    double radius = RADIUS + lane * LANE_WIDTH;
    double turn = Math.toDegrees(RADIANS_PER_SECOND);
    double bearing = car * 360.0 / CARS_IN_A_LANE + turn * second;
    Position position = centre.plus(Displacement.along(bearing, radius + offset));
    return Motion.of(position, radius * RADIANS_PER_SECOND, (bearing + 90) % 360)
        .withAcceleration(0)
        .withYawRate(-turn)
        .withConfidence(Confidence.ofPosition(1));
  }
}
