package org.wayguard.station;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Reception;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.time.ItsTime;

/** Takes one frame apart, layer by layer, as far as it goes. */
final class FrameReader {
  /** Bytes; the most that a pcap snapshot or a UDP datagram holds. */
  static final int MAX_FRAME = 65_535;

  private static final long DAY_MILLIS = 86_400_000;

  private final Job job;
  private final Frame frame;
  private final Readers readers;
  private final Caller caller;

  private Optional<Hop> hop = Optional.empty();
  private Optional<Opened> opened = Optional.empty();
  private Optional<Packet> packet = Optional.empty();
  private Optional<MessageCodec.Decoded> decoded = Optional.empty();

  /** An envelope's answers, fetched within the guarded call that opened it. */
  private record Opened(
      Envelope envelope,
      Optional<Bytes> payload,
      Optional<CertificateId> signer,
      Optional<Bytes> certificate,
      Optional<Instant> signed,
      List<Integer> requests) {}

  private FrameReader(Job job, Frame frame, Readers readers, Caller caller) {
    this.job = job;
    this.frame = frame;
    this.readers = readers;
    this.caller = caller;
  }

  /** Reads any arrival that gets a judgement. */
  static Reading read(Job job, Readers readers, Verifiers verifiers, Caller caller) {
    if (job.arrival() instanceof Frame frame) {
      return new FrameReader(job, frame, readers, caller).read(verifiers);
    } else if (job.arrival() instanceof TraceRow row) {
      return Reading.unsigned(readers, Optional.of(row.cam()), Optional.empty());
    } else if (job.arrival() instanceof Unreadable unreadable) {
      return Reading.unsigned(readers, Optional.empty(), Optional.of(unreadable.fault()));
    }
    return Reading.unsigned(readers, Optional.empty(), Optional.empty());
  }

  private Reading read(Verifiers verifiers) {
    Optional<Malformation> fault = Optional.empty();
    try {
      descend(verifiers);
    } catch (MalformedException e) {
      fault = Optional.of(Malformation.of(e));
    } catch (PartFailure e) {
      fault = Optional.of(new Malformation("station", "bundle", e.description()));
    }
    Reception reception =
        new Reception(
            hop,
            packet,
            decoded.map(MessageCodec.Decoded::message),
            opened.map(Opened::requests).orElse(List.of()),
            fault);
    boolean secured = hop.isPresent() && hop.get().header().secured();
    return new Reading(
        readers,
        reception,
        opened.flatMap(Opened::signed),
        opened.map(
            open ->
                new Reading.Secured(open.envelope(), claim(), open.signer(), open.certificate())),
        secured
            ? Authentication.of(SignatureStatus.UNSUPPORTED, Optional.empty())
            : Authentication.UNSIGNED);
  }

  private void descend(Verifiers verifiers) throws MalformedException, PartFailure {
    if (frame.bytes().length() > MAX_FRAME) {
      throw new MalformedException(
          "link", "length", frame.bytes().length() + " bytes, and the limit is " + MAX_FRAME);
    }
    NetworkCodec network = readers.network().as(NetworkCodec.class);
    hop = caller.call(readers.network(), job, () -> network.readFrame(frame));
    if (hop.isEmpty()) {
      return;
    }
    Bytes outer = hop.get().body();
    if (hop.get().header().secured()) {
      opened =
          Optional.of(
              caller.call(
                  readers.security(), job, () -> open(verifiers.of(readers.security()), outer)));
    }
    Optional<Bytes> body = opened.isPresent() ? opened.get().payload() : Optional.of(outer);
    if (body.isEmpty()) {
      return;
    }
    Packet inner = caller.call(readers.network(), job, () -> network.readPacket(body.get()));
    packet = Optional.of(inner);
    if (inner.transport().isPresent()) {
      int port = inner.transport().get().port();
      Instant near = opened.flatMap(Opened::signed).orElse(frame.time());
      MessageCodec codec = readers.codec().as(MessageCodec.class);
      decoded = caller.call(readers.codec(), job, () -> codec.decode(port, inner.payload(), near));
    }
  }

  private Opened open(Verifier verifier, Bytes secured) throws MalformedException {
    Envelope envelope = verifier.open(secured);
    return new Opened(
        envelope,
        envelope.payload(),
        envelope.signer(),
        envelope.certificate(),
        envelope.generationTime().map(this::inMicroseconds),
        List.copyOf(envelope.requestedCertificates()));
  }

  /** Some senders write milliseconds where IEEE 1609.2 asks for microseconds. */
  private Instant inMicroseconds(Instant signed) {
    long onTheWire = ItsTime.micros(signed);
    boolean millis =
        onTheWire > 365 * DAY_MILLIS
            && Math.abs(onTheWire - ItsTime.millis(frame.time())) < DAY_MILLIS;
    return millis ? ItsTime.ofMillis(onTheWire) : signed;
  }

  private Envelope.Claim claim() {
    Optional<Position> position =
        decoded
            .map(MessageCodec.Decoded::message)
            .filter(Cam.class::isInstance)
            .flatMap(cam -> cam.motion().position())
            .or(() -> packet.flatMap(Packet::source).flatMap(PositionVector::position));
    return new Envelope.Claim(
        decoded.flatMap(MessageCodec.Decoded::permission), position, frame.time());
  }
}
