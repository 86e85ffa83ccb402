package org.wayguard.etsicodecs;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.network.Transport;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Messages and packets of our own making. */
final class Samples {
  static final MessageCodec MESSAGES = new EtsiMessageCodec();
  static final NetworkCodec NETWORK = new GeoNetworkingCodec();
  static final Instant NOW = Instant.parse("2025-03-04T05:06:07.089Z");
  static final Position HERE = new Position(-33.8567844, 151.2152967);
  static final MacAddress MAC = new MacAddress(0x0211_2233_4455L);

  static final Motion MOTION =
      Motion.of(HERE, 13.89, 271.5)
          .withAltitude(-12.34)
          .withConfidence(
              new Confidence(
                  Optional.of(new ErrorEllipse(2.5, 1.25, 30)),
                  OptionalDouble.of(0.2),
                  OptionalDouble.of(1.5)));

  static final List<PathPoint> PATH =
      List.of(
          new PathPoint(new Position(-33.8567800, 151.2154000), OptionalDouble.of(0.7)),
          new PathPoint(new Position(-33.8567900, 151.2156000), OptionalDouble.of(2)));

  static final Cam CAM =
      Cam.of(
              4_000_000_000L,
              StationType.BUS,
              NOW,
              MOTION.withAcceleration(-1.2).withYawRate(3.21).withReversing(true))
          .withSize(12.1, 2.5)
          .withControls(Set.of(Cam.Control.BRAKE_PEDAL, Cam.Control.CRUISE))
          .withPath(Optional.of(PATH));

  static final Denm DENM = denm(94).withPath(PATH);

  static final PositionVector SOURCE =
      PositionVector.of(GeoAddress.of(6, MAC), NOW, MOTION.withSpeed(-1.5));

  private Samples() {}

  static Denm denm(int cause) {
    return Denm.of(
        new ActionId(77, 5),
        StationType.PASSENGER_CAR,
        NOW,
        new Cause(cause, 2, OptionalInt.of(3)),
        MOTION);
  }

  static Packet packet(Route route, MessageCodec.Encoded message) {
    return new Packet(
        route,
        Optional.of(SOURCE),
        0x82,
        true,
        10,
        Optional.of(Transport.btpB(message.port())),
        message.uper());
  }

  static Hop hop(Packet packet) {
    return new Hop(
        Optional.of(MAC),
        Optional.of(MacAddress.BROADCAST),
        new BasicHeader(1, false, 60, 9),
        NETWORK.writePacket(packet));
  }

  static String jer(Message message) throws MalformedException {
    return MESSAGES.toJer(MESSAGES.encode(message).uper());
  }

  /** Has tshark dissect frames, and gives the fields of each, separated by spaces. */
  static List<String> dissect(int linkType, List<Bytes> frames, String fields) {
    ByteBuffer pcap = ByteBuffer.allocate(1 << 16);
    pcap.putInt(0xa1b2c3d4).putInt(0x20004).putLong(0).putInt(0xffff).putInt(linkType);
    frames.forEach(
        frame ->
            pcap.putLong(0).putInt(frame.length()).putInt(frame.length()).put(frame.toArray()));
    List<String> command =
        new ArrayList<>(List.of(Prerequisite.tool("tshark"), "-n", "-r-", "-Tfields"));
    Pattern.compile(" ").splitAsStream(fields).forEach(field -> command.add("-e" + field));
    return Run.of(new ProcessBuilder(command), Arrays.copyOf(pcap.array(), pcap.position()))
        .lines()
        .stream()
        .map(line -> line.strip().replaceAll("\t+", " "))
        .toList();
  }
}
