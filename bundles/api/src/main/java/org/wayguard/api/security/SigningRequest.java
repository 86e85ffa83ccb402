package org.wayguard.api.security;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;

/**
 * A packet to sign.
 *
 * @param payload the packet from its common header on
 * @param location the generation location, which a DENM must carry
 * @param withCertificate whether to attach the certificate, and not its digest
 * @param requestedCertificates the {@code HashedId3} of each certificate to ask others for
 */
public record SigningRequest(
    Bytes payload,
    long itsAid,
    Instant time,
    Optional<Position> location,
    boolean withCertificate,
    List<Integer> requestedCertificates) {

  public SigningRequest {
    requestedCertificates = List.copyOf(requestedCertificates);
  }
}
