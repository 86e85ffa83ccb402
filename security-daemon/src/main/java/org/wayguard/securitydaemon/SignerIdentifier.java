package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/**
 * Whom a message names as its signer.
 *
 * @param id absent where it names no certificate
 * @param certificate present where it is attached
 */
record SignerIdentifier(Optional<CertificateId> id, Optional<SignerCertificate> certificate) {
  static final SignerIdentifier NONE = new SignerIdentifier(Optional.empty(), Optional.empty());

  static SignerIdentifier of(SignerCertificate certificate) {
    return new SignerIdentifier(Optional.of(certificate.id()), Optional.of(certificate));
  }

  static SignerIdentifier read(CoerReader in) throws MalformedException {
    return switch (in.choice("signer")) {
      case 0 -> new SignerIdentifier(Optional.of(in.hashedId8("signer.digest")), Optional.empty());
      case 1 -> of(firstOfChain(in));
      case 2 -> NONE;
      default -> {
        in.opaque("signer");
        yield NONE;
      }
    };
  }

  /** TS 103 097 allows one certificate. Issuers that follow it are stepped over. */
  private static Certificate firstOfChain(CoerReader in) throws MalformedException {
    String field = "signer.certificate";
    int count = in.quantity(field);
    if (count < 1 || count > Chain.MAX_LENGTH) {
      throw in.malformed(field, "has " + count + " certificates, not 1 to " + Chain.MAX_LENGTH);
    }
    Certificate first = CertificateReader.read(in);
    for (int i = 1; i < count; i++) {
      CertificateReader.read(in);
    }
    return first;
  }
}
