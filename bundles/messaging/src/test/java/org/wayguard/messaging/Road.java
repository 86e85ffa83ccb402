package org.wayguard.messaging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Reception;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

/**
 * Stations on one clock, each of which hears the others within 500 m a millisecond after they send.
 */
final class Road implements Parts {
  static final Radio RADIO =
      new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());
  private static final double RANGE = 500;

  final ManualClock clock = new ManualClock();
  final TestAuthority authority = RADIO.authority(1);
  final Verifier verifier;
  private final List<Car> cars = new ArrayList<>();

  Road() {
    try {
      verifier = RADIO.security().verifier(authority.trust());
    } catch (BadInputException e) {
      throw new AssertionError(e);
    }
  }

  static Position at(double north) {
    return Radio.ORIGIN.plus(new Displacement(0, north));
  }

  /** A car with three tickets that stands {@code north} of the origin. */
  Car park(double north) {
    Car car = new Car(this, cars.size(), north);
    cars.add(car);
    car.stock(Stream.generate(authority::issue).limit(3).toList());
    return car;
  }

  void carry(Car from, Bytes frame) {
    for (Car car : cars) {
      if (!car.equals(from) && car.position().distanceTo(from.position()) <= RANGE) {
        clock.after(0.001, () -> car.hear(frame));
      }
    }
  }

  /** Takes a frame apart and verifies it, as the station does. */
  Judgement judge(Bytes bytes, Map<CertificateId, Bytes> certificates) {
    try {
      Frame frame = Frame.ethernet(clock.now(), bytes);
      Hop hop = RADIO.network().readFrame(frame).orElseThrow();
      Optional<Envelope> envelope =
          hop.header().secured() ? Optional.of(verifier.open(hop.body())) : Optional.empty();
      Packet packet =
          RADIO.network().readPacket(envelope.flatMap(Envelope::payload).orElse(hop.body()));
      Optional<MessageCodec.Decoded> decoded =
          packet.transport().isPresent()
              ? RADIO
                  .codec()
                  .decode(packet.transport().get().port(), packet.payload(), frame.time())
              : Optional.empty();
      Envelope.Claim claim =
          new Envelope.Claim(
              decoded.flatMap(MessageCodec.Decoded::permission),
              packet.source().flatMap(PositionVector::position),
              frame.time());
      Authentication proof =
          envelope
              .map(open -> open.verify(open.signer().map(certificates::get), claim))
              .orElse(Authentication.UNSIGNED);
      if (proof.signature() == SignatureStatus.VALID) {
        envelope
            .flatMap(Envelope::certificate)
            .ifPresent(known -> certificates.put(proof.signer().orElseThrow(), known));
      }
      Reception layers =
          new Reception(
              Optional.of(hop),
              Optional.of(packet),
              decoded.map(MessageCodec.Decoded::message),
              envelope.map(Envelope::requestedCertificates).orElse(List.of()),
              Optional.empty());
      return new Judgement(1, frame, layers, proof, Optional.empty(), List.of(), Map.of(), false);
    } catch (MalformedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Stream.of(RADIO.network(), RADIO.codec(), RADIO.security())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  @Override
  public <T> T require(Class<T> type) {
    return find(type).orElseThrow();
  }

  @Override
  public List<String> stages() {
    return List.of();
  }

  @Override
  public Map<String, List<String>> streams() {
    return Map.of();
  }

  @Override
  public void leaveOut(String bundle) {
    throw new UnsupportedOperationException();
  }
}
