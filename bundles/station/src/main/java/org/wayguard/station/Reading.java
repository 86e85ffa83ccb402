package org.wayguard.station;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Reception;

/**
 * An arrival, parsed by one set of readers.
 *
 * @param signed the envelope's generation time
 * @param security absent where there is no envelope to verify
 * @param unverified the result that stands where {@code security} is absent
 */
record Reading(
    Readers readers,
    Reception reception,
    Optional<Instant> signed,
    Optional<Secured> security,
    Authentication unverified) {

  /** An envelope, with the answers that the station needs from it. */
  record Secured(
      Envelope envelope,
      Envelope.Claim claim,
      Optional<CertificateId> signer,
      Optional<Bytes> certificate) {}

  static Reading unsigned(
      Readers readers, Optional<Message> message, Optional<Malformation> fault) {
    return new Reading(
        readers,
        new Reception(Optional.empty(), Optional.empty(), message, List.of(), fault),
        Optional.empty(),
        Optional.empty(),
        Authentication.UNSIGNED);
  }
}
