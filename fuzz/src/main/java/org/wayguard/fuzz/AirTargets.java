package org.wayguard.fuzz;

import static org.wayguard.fuzz.Target.accepted;
import static org.wayguard.fuzz.Target.same;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.network.Packet;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.etsicodecs.Pdus;
import org.wayguard.etsicodecs.dictionary.Pdu;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.Radio;

/** What anyone within radio range can send, layer by layer. */
final class AirTargets {
  private static final NetworkCodec NETWORK = new GeoNetworkingCodec();
  private static final MessageCodec CODEC = new EtsiMessageCodec();
  private static final SecurityDaemon SECURITY = new Ieee1609Daemon();
  private static final List<Integer> PORTS =
      List.of(MessageCodec.CAM_PORT, MessageCodec.DENM_PORT, MessageCodec.ICLCM_PORT, 2004);
  private static final List<Integer> LINKS =
      List.of(
          Frame.ETHERNET,
          Frame.IEEE_802_11,
          Frame.LINUX_COOKED,
          Frame.RADIOTAP,
          Frame.LINUX_COOKED_2);
  private static final Envelope.Claim CLAIM =
      new Envelope.Claim(Optional.empty(), Optional.of(Radio.ORIGIN), Radio.START);

  /** One envelope in this many has its signature checked, which takes as long as 1,000 parses. */
  private static final int VERIFIED = 16;

  private static @Nullable Verifier verifier;

  private AirTargets() {}

  static List<Target> all() {
    return List.of(
        new Target("uper", AirTargets::uper, AirTargets::messages),
        new Target("jer", AirTargets::jer, () -> each(messages(), m -> Seeds.utf8(CODEC.toJer(m)))),
        new Target("geonetworking", AirTargets::frame, AirTargets::frames),
        new Target("envelope", AirTargets::envelope, AirTargets::envelopes),
        new Target("certificates", AirTargets::trust, AirTargets::certificates));
  }

  private static void uper(Bytes input) throws MalformedException {
    for (int port : PORTS) {
      try {
        CODEC.decode(port, input, Radio.START);
      } catch (MalformedException e) {
        // A message is of one port at most, so the others refuse it.
      }
    }
    writeAndReadBack(Pdus.fromUper(input));
  }

  private static void jer(Bytes input) throws MalformedException {
    writeAndReadBack(Pdus.fromJer(Seeds.text(input)));
  }

  /** A value of a later release can be read but not written, and is then refused. */
  private static void writeAndReadBack(Pdu pdu) throws MalformedException {
    String jer = accepted(() -> Pdus.toJer(pdu));
    Bytes uper = Pdus.toUper(pdu);
    same(pdu, () -> Pdus.fromUper(uper));
    same(pdu, () -> Pdus.fromJer(jer));
  }

  /** The first byte picks the link layer. */
  private static void frame(Bytes input) throws MalformedException {
    if (input.length() == 0) {
      return;
    }
    Frame frame = new Frame(Radio.START, LINKS.get(input.u8(0) % LINKS.size()), input.slice(1));
    Hop hop = NETWORK.readFrame(frame).orElse(null);
    if (hop != null) {
      Frame forwarded = Frame.ethernet(Radio.START, NETWORK.writeFrame(hop));
      same(hop.body(), () -> NETWORK.readFrame(forwarded).orElseThrow().body());
      Packet packet = NETWORK.readPacket(hop.body());
      // The header cannot say that a heading is unknown, so the first writing may change that.
      Packet written = accepted(() -> NETWORK.readPacket(NETWORK.writePacket(packet)));
      same(packet.route(), written::route);
      same(packet.payload(), written::payload);
      same(written, () -> NETWORK.readPacket(NETWORK.writePacket(written)));
    }
  }

  private static void envelope(Bytes input) throws BadInputException, MalformedException {
    Envelope envelope = verifier().open(input);
    same(envelope.signer(), () -> verifier().open(Bytes.concat(input, input)).signer());
    envelope.payload();
    envelope.generationTime();
    envelope.requestedCertificates();
    if (input.hashCode() % VERIFIED == 0) {
      envelope.verify(envelope.certificate(), CLAIM);
    }
  }

  private static void trust(Bytes input) throws BadInputException {
    SECURITY.verifier(new TrustMaterial(List.of(new TrustMaterial.Item("input", input))));
  }

  private static Verifier verifier() throws BadInputException {
    if (verifier == null) {
      verifier = SECURITY.verifier(SECURITY.readTrust(List.of(Seeds.path("samples/trust"))));
    }
    return verifier;
  }

  /** Each frame, and each signed one also as it would be without its envelope. */
  private static List<Bytes> frames() throws BadInputException, IOException {
    return Seeds.join(
        each(Seeds.frames(), f -> Bytes.concat(link(f.linkType()), f.bytes())),
        each(Seeds.frames(), f -> Bytes.concat(link(Frame.ETHERNET), unsigned(f))));
  }

  private static Bytes link(int type) {
    return Bytes.of(new byte[] {(byte) LINKS.indexOf(type)});
  }

  private static Bytes unsigned(Frame frame) throws BadInputException, MalformedException {
    return NETWORK.writeFrame(
        new Hop(
            Optional.empty(), Optional.empty(), new BasicHeader(1, false, 1, 1), packet(frame)));
  }

  private static List<Bytes> envelopes() throws BadInputException, IOException {
    return each(Seeds.frames(), AirTargets::body);
  }

  private static List<Bytes> certificates() throws BadInputException, IOException {
    return Seeds.join(
        Seeds.own("samples/trust", "*.oer"),
        Seeds.reference("certificates", "*.oer"),
        each(envelopes(), body -> verifier().open(body).certificate().orElse(Bytes.EMPTY)));
  }

  private static List<Bytes> messages() throws BadInputException, IOException {
    return Seeds.join(
        Seeds.vectors(),
        each(Seeds.frames(), frame -> NETWORK.readPacket(packet(frame)).payload()),
        // An iCLCM, which no capture holds: its header, and the lowest value of each field.
        List.of(Bytes.concat(Bytes.fromHex("010a"), Bytes.of(new byte[64]))));
  }

  private static Bytes body(Frame frame) throws MalformedException {
    return NETWORK.readFrame(frame).map(Hop::body).orElse(Bytes.EMPTY);
  }

  private static Bytes packet(Frame frame) throws BadInputException, MalformedException {
    return NETWORK.readFrame(frame).filter(hop -> hop.header().secured()).isPresent()
        ? verifier().open(body(frame)).payload().orElse(Bytes.EMPTY)
        : body(frame);
  }

  private interface Part<T> {
    Bytes of(T whole) throws BadInputException, MalformedException;
  }

  private static <T> List<Bytes> each(List<T> wholes, Part<T> part) throws BadInputException {
    List<Bytes> parts = new ArrayList<>();
    for (T whole : wholes) {
      try {
        parts.add(part.of(whole));
      } catch (MalformedException e) {
        // Real captures hold malformed frames, and messages of other kinds.
      }
    }
    return parts;
  }
}
