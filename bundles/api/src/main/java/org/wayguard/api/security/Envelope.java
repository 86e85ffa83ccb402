package org.wayguard.api.security;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;

/** A secured packet that has been parsed but not yet verified. It is immutable. */
@ConsumerType
public interface Envelope {
  /**
   * What the content claims, for the certificate to cover.
   *
   * @param permission absent where the content could not be read or has no known ITS-AID
   * @param position of the sender, for an envelope without a generation location
   * @param received stands in for a generation time that the envelope lacks
   */
  record Claim(Optional<Permission> permission, Optional<Position> position, Instant received) {}

  /** The packet inside, from its common header on; absent where it is encrypted or external. */
  Optional<Bytes> payload();

  /** The signer's certificate id; absent where the packet is not signed under a certificate. */
  Optional<CertificateId> signer();

  /** The signer's certificate, where the packet carries it. */
  Optional<Bytes> certificate();

  /** When the packet was signed, by the sender's clock. */
  Optional<Instant> generationTime();

  /** The {@code HashedId3} of each certificate that the sender asks for. */
  List<Integer> requestedCertificates();

  /**
   * Checks the signature and the chain. Any thread may call it, and it never throws for bad input.
   *
   * @param known the certificate that an earlier packet carried under the id {@link #signer}. It is
   *     used where neither this packet nor the trust material has it
   */
  Authentication verify(Optional<Bytes> known, Claim claim);
}
