package org.wayguard.testsupport;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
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
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Parts;
import org.wayguard.api.time.Seconds;

/**
 * Makes the frames that a vehicle would send, with the real codecs and the real security daemon.
 */
public record Radio(NetworkCodec network, MessageCodec codec, SecurityDaemon security) {
  /** When test drives start. */
  public static final Instant START = Instant.parse("2026-05-04T09:00:00Z");

  /** Where test drives start. */
  public static final Position ORIGIN = new Position(49.87, 8.62);

  /** Seconds from a message's time to its reception. */
  private static final double LATENCY = 0.012;

  /** With the parts that decide in a station. */
  public static Radio of(Parts parts) {
    return new Radio(
        parts.require(NetworkCodec.class),
        parts.require(MessageCodec.class),
        parts.require(SecurityDaemon.class));
  }

  /**
   * The CAM of a car that has driven north at 20 m/s for {@code seconds}, {@code east} of the
   * origin.
   */
  public static Cam cruising(long station, double east, double seconds) {
    Motion motion =
        Motion.of(ORIGIN.plus(new Displacement(east, 20 * seconds)), 20, 0)
            .withConfidence(Confidence.ofPosition(1));
    return Cam.of(
            station, StationType.PASSENGER_CAR, START.plus(Seconds.toDuration(seconds)), motion)
        .withSize(4.5, 1.8);
  }

  /** A PKI whose tickets are valid at {@link #START}. */
  public TestAuthority authority(long seed) {
    return security.testAuthority(seed, START.minus(Duration.ofDays(1)));
  }

  public Frame unsigned(Message message) {
    return frame(message, false, packet(message, codec.encode(message)));
  }

  public Frame signed(Message message, Ticket ticket, boolean withCertificate) {
    MessageCodec.Encoded encoded = codec.encode(message);
    SigningRequest request =
        new SigningRequest(
            packet(message, encoded),
            encoded.permission().itsAid(),
            message.time().orElseThrow(),
            message instanceof Denm ? message.motion().position() : Optional.empty(),
            withCertificate,
            List.of());
    return frame(message, true, security.sign(ticket, request));
  }

  /** The frame with one bit of a byte flipped; a negative index counts from the end. */
  public static Frame flipped(Frame frame, int index) {
    byte[] bytes = frame.bytes().toArray();
    bytes[Math.floorMod(index, bytes.length)] ^= 1;
    return new Frame(frame.time(), frame.linkType(), Bytes.of(bytes));
  }

  private Bytes packet(Message message, MessageCodec.Encoded encoded) {
    PositionVector source =
        PositionVector.of(
            GeoAddress.of(StationType.PASSENGER_CAR.code(), mac(message)),
            message.time().orElseThrow(),
            message.motion());
    return network.writePacket(
        new Packet(
            new Route.SingleHop(0),
            Optional.of(source),
            2,
            true,
            1,
            Optional.of(Transport.btpB(encoded.port())),
            encoded.uper()));
  }

  private Frame frame(Message message, boolean secured, Bytes body) {
    Hop hop =
        new Hop(
            Optional.of(mac(message)), Optional.empty(), new BasicHeader(1, secured, 1, 1), body);
    return Frame.ethernet(
        message.time().orElseThrow().plus(Seconds.toDuration(LATENCY)), network.writeFrame(hop));
  }

  /** A locally administered address. */
  private static MacAddress mac(Message message) {
    return new MacAddress(0x0200_0000_0000L | message.station());
  }
}
