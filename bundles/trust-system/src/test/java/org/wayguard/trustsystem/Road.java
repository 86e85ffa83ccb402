package org.wayguard.trustsystem;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;

/** A road that leads north, and from {@code bend} metres on turns left with a radius. */
record Road(double bend, double radius) {
  static final Road STRAIGHT = new Road(Double.POSITIVE_INFINITY, 1);
  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  static final Position ORIGIN = new Position(51.47, 5.62);
  static final double SPEED = 20;
  static final double LENGTH = 4.2;

  /** Calls {@code step} with each tenth of a second. */
  static void drive(double from, double to, DoubleConsumer step) {
    for (long i = Math.round(from * 10); i < Math.round(to * 10); i++) {
      step.accept(i / 10.0);
    }
  }

  static Instant time(double second) {
    return START.plusMillis(Math.round(second * 1000));
  }

  /** Of one that started {@code ahead} metres before the ego, and {@code left} of its way. */
  Motion motion(double second, double ahead, double left) {
    double way = SPEED * second + ahead;
    double angle = Math.max(0, way - bend) / radius;
    return Motion.of(
        ORIGIN.plus(
            new Displacement(
                (radius - left) * Math.cos(angle) - radius,
                Math.min(way, bend) + (radius - left) * Math.sin(angle))),
        SPEED,
        Angles.heading(-Math.toDegrees(angle)));
  }

  Cam cam(long station, double second, double ahead, double left) {
    return cam(station, second, motion(second, ahead, left));
  }

  static Cam cam(long station, double second, Motion motion) {
    return Cam.of(station, StationType.PASSENGER_CAR, time(second), motion).withSize(LENGTH, 1.8);
  }

  /** With a good fix, and a radar like a trace's that sees a target at each of the ranges. */
  EgoState ego(double second, double... ranges) {
    return ego(second, motion(second, 0, 0), 1, ranges);
  }

  static EgoState ego(double second, Motion motion, double dop, double... ranges) {
    return new EgoState(
            time(second),
            motion,
            OptionalDouble.of(dop),
            OptionalDouble.of(dop),
            Optional.of(
                Arrays.stream(ranges)
                    .mapToObj(
                        range ->
                            new RadarTrack(0, range, OptionalDouble.empty(), OptionalDouble.of(0)))
                    .toList()))
        .withStation(1);
  }
}
