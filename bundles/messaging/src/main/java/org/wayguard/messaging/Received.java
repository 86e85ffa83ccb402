package org.wayguard.messaging;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.time.Seconds;

/** A GeoNetworking packet that has been read whole, and whose signature is not invalid. */
record Received(Hop hop, Packet packet, PositionVector vector, Source source, Instant stamped) {

  static Optional<Received> of(Judgement judgement) {
    Reception layers = judgement.reception();
    Authentication proof = judgement.authentication();
    if (layers.fault().isPresent() || proof.signature() == SignatureStatus.INVALID) {
      return Optional.empty();
    }
    Optional<CertificateId> signer =
        proof.signer().filter(any -> proof.signature() == SignatureStatus.VALID);
    return layers
        .packet()
        .flatMap(Packet::source)
        .map(
            vector ->
                new Received(
                    layers.hop().orElseThrow(),
                    layers.packet().orElseThrow(),
                    vector,
                    new Source(vector.address(), signer, proof.trusted()),
                    ItsTime.unwrap(vector.timestamp(), 1L << 32, judgement.time())));
  }

  /** Whether its kind goes no further than the neighbours. */
  boolean singleHop() {
    return packet.route() instanceof Route.Beacon || packet.route() instanceof Route.SingleHop;
  }

  /** Seconds since the time in its source position vector, which the signature covers. */
  double age(Clock clock) {
    return Seconds.between(stamped, clock.now());
  }
}
