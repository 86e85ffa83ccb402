package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.Bytes;

/** How a message is secured. */
sealed interface Protection {
  /** It is not. */
  record None() implements Protection {}

  /** In a way that cannot be checked. */
  record Unsupported(String reason) implements Protection {}

  /**
   * By a signature.
   *
   * @param version the security version, which the signer's certificate must share
   * @param covered the signed octets, as they were sent
   */
  record Signed(int version, Bytes covered, HashAlgorithm hash, Signature signature)
      implements Protection {
    boolean isBy(SignerCertificate certificate, VerificationKey key) {
      return certificate.version() == version
          && hash == signature.curve().hash()
          && key.verifies(certificate.signatureInput(covered), signature);
    }
  }

  /** A signature, unless one of its algorithms is unknown. */
  static Protection of(
      int version, Bytes covered, Optional<HashAlgorithm> hash, Optional<Signature> signature) {
    return hash.isPresent() && signature.isPresent()
        ? new Signed(version, covered, hash.get(), signature.get())
        : new Unsupported("its hash or signature algorithm is unknown");
  }
}
