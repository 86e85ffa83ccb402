package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.Radio;

/**
 * Honest cars in six lanes, each sending at 10 Hz with noise on its position. Every fifth CAM has a
 * path of ten points, and every tenth the certificate. More senders make the queue longer.
 */
record Motorway(int senders, Instant start) {
  static final int HERTZ = 10;
  static final Radio RADIO =
      new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());

  private static final int LANES = 6;
  private static final double LANE_WIDTH = 3.5;
  private static final double SPACING = 22;
  private static final double HEADING = 75;
  private static final double SPEED = 15;

  /** Each car's speed swings by this many m/s, at this many radians a second. */
  private static final double SURGE = 0.8;

  private static final double SURGE_RATE = 0.4;
  private static final double NOISE = 0.1;
  private static final int PATH_POINTS = 10;

  /** The same on every call, and valid from a day before {@code time}. */
  static TestAuthority authority(Instant time) {
    return RADIO.security().testAuthority(1, time.minus(Duration.ofDays(1)));
  }

  /** Writes the root and the authority of traffic that starts at {@link Radio#START}. */
  static Path writeTrust(Path folder) throws IOException {
    return writeTrust(folder, authority(Radio.START));
  }

  static Path writeTrust(Path folder, TestAuthority authority) throws IOException {
    List<TrustMaterial.Item> items = authority.trust().items();
    for (int i = 0; i < items.size(); i++) {
      Files.write(folder.resolve(i + ".oer"), items.get(i).content().toArray());
    }
    return folder;
  }

  List<Ticket> tickets(TestAuthority authority) {
    return Stream.generate(authority::issue).limit(senders).toList();
  }

  /** The frames of one second, signed on all cores. */
  List<Frame> signed(int second, List<Ticket> tickets) {
    return IntStream.range(second * senders * HERTZ, (second + 1) * senders * HERTZ)
        .parallel()
        .mapToObj(i -> RADIO.signed(cam(i), tickets.get(i % senders), turn(i) % HERTZ == 0))
        .toList();
  }

  /** The CAM with this place in the order of sending. */
  Cam cam(int index) {
    int car = index % senders;
    double time = (double) index / (senders * HERTZ);
    SplittableRandom random = new SplittableRandom(index);
    Displacement error =
        new Displacement(NOISE * random.nextGaussian(), NOISE * random.nextGaussian());
    Motion exact = motion(car, time);
    Cam cam =
        Cam.of(
                car + 1L,
                StationType.PASSENGER_CAR,
                start.plus(Seconds.toDuration(time)),
                exact.withPosition(exact.position().orElseThrow().plus(error)))
            .withSize(4.5, 1.8);
    return turn(index) % 5 == 0 ? cam.withPath(Optional.of(path(car, time))) : cam;
  }

  /** The receiver, which drives beside the middle of the queue, in a lane of its own. */
  EgoState ego(Instant time) {
    return EgoState.of(time, motion(senders / 2 / LANES, -1, 0, Seconds.between(start, time)));
  }

  /** Counts a car's CAMs from a start of its own, so that the long ones are spread evenly. */
  private int turn(int index) {
    return index < senders ? 0 : index / senders + index % senders;
  }

  private static List<PathPoint> path(int car, double time) {
    return IntStream.rangeClosed(1, PATH_POINTS)
        .mapToObj(
            age ->
                new PathPoint(
                    motion(car, time - age).position().orElseThrow(), OptionalDouble.of(age)))
        .toList();
  }

  private static Motion motion(int car, double time) {
    return motion(car / LANES, car % LANES, car, time);
  }

  private static Motion motion(int row, int lane, double phase, double time) {
    double swing = SURGE_RATE * time + phase;
    double way = row * SPACING + SPEED * time - SURGE / SURGE_RATE * Math.cos(swing);
    Position position =
        Radio.ORIGIN
            .plus(Displacement.along(HEADING, way))
            .plus(Displacement.along(HEADING + 90, lane * LANE_WIDTH));
    return Motion.of(position, SPEED + SURGE * Math.sin(swing), HEADING)
        .withAcceleration(SURGE * SURGE_RATE * Math.cos(swing))
        .withYawRate(0)
        .withConfidence(Confidence.ofPosition(1));
  }
}
