package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/** What checking a message's own signature needs of a certificate, in either format. */
sealed interface SignerCertificate permits Certificate, LegacyCertificate {
  /** Bounds the memory that cached certificates take. Real ones stay below 1 KiB. */
  int MAX_LENGTH = 8192;

  /** The security version of the messages that it signs. */
  int version();

  /** The canonical encoding. Everything else here follows from it. */
  Bytes encoded();

  CertificateId id();

  /** Absent where it signs itself, or names its issuer in an unknown way. */
  Optional<CertificateId> issuer();

  /** Absent for an implicit certificate, and for an unknown curve. */
  Optional<PublicKey> key();

  /** The digest that the holder signs for {@code data}. */
  byte[] signatureInput(Bytes data);

  /** Reads a whole certificate of either format. */
  static SignerCertificate parse(Bytes encoded) throws MalformedException {
    return encoded.length() > 0 && encoded.u8(0) == LegacyCertificate.VERSION
        ? LegacyCertificate.read(new CoerReader(encoded))
        : Certificate.parse(encoded);
  }
}
