package org.wayguard.station;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.network.Transport;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/**
 * Made-up traffic for a station that has just started. The first real frame would otherwise hold up
 * the deciding thread, and the ego states behind it, while some hundred classes are loaded.
 *
 * <p>Ten cars drive north in a line. The last one jumps now and then, and reports a hazard.
 */
final class Drill {
  static final int TICKS = 50;

  private static final int CARS = 10;
  private static final int TICKS_PER_SECOND = 10;
  private static final Position ORIGIN = new Position(50, 10);
  private static final double SPEED = 15;
  private static final double SPACING = 25;
  private static final double JUMP = 20;
  private static final Cause HAZARD = new Cause(9, 0, OptionalInt.empty());

  private final NetworkCodec network;
  private final MessageCodec codec;
  private final Instant start;

  Drill(Readers readers, Instant start) {
    network = readers.network().as(NetworkCodec.class);
    codec = readers.codec().as(MessageCodec.class);
    this.start = start;
  }

  /** The ego state and the frames of one tenth of a second. */
  List<Arrival> arrivals(int tick) {
    double seconds = (double) tick / TICKS_PER_SECOND;
    Instant time = start.plus(Seconds.toDuration(seconds));
    List<Arrival> arrivals = new ArrayList<>(List.of(EgoState.of(time, motion(SPEED * seconds))));
    for (int car = 1; car <= CARS; car++) {
      boolean odd = car == CARS && tick % TICKS_PER_SECOND == TICKS_PER_SECOND - 1;
      Motion motion = motion(SPEED * seconds + car * SPACING + (odd ? JUMP : 0));
      arrivals.add(frame(Cam.of(car, StationType.PASSENGER_CAR, time, motion), time));
      if (odd) {
        arrivals.add(
            frame(
                Denm.of(new ActionId(car, tick), StationType.PASSENGER_CAR, time, HAZARD, motion),
                time));
      }
    }
    return arrivals;
  }

  private static Motion motion(double north) {
    return Motion.of(ORIGIN.plus(new Displacement(0, north)), SPEED, 0)
        .withConfidence(Confidence.ofPosition(1));
  }

  private Frame frame(Message message, Instant time) {
    MessageCodec.Encoded encoded = codec.encode(message);
    MacAddress mac = new MacAddress(message.station());
    PositionVector source =
        PositionVector.of(
            GeoAddress.of(StationType.PASSENGER_CAR.code(), mac), time, message.motion());
    Packet packet =
        new Packet(
            new Route.SingleHop(0),
            Optional.of(source),
            2,
            true,
            1,
            Optional.of(Transport.btpB(encoded.port())),
            encoded.uper());
    Hop hop =
        new Hop(
            Optional.of(mac),
            Optional.empty(),
            new BasicHeader(1, false, 1, 1),
            network.writePacket(packet));
    return Frame.ethernet(time, network.writeFrame(hop));
  }
}
