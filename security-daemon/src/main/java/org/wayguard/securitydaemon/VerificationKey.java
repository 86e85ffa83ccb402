package org.wayguard.securitydaemon;

import java.security.Provider;
import java.util.Optional;
import java.util.function.Supplier;

/** A public key that is ready for use by any thread. Every ECDSA verification goes through here. */
interface VerificationKey {
  /** Stands for a key that cannot be used. */
  VerificationKey NONE = (digest, signature) -> false;

  boolean verifies(byte[] digest, Signature signature);

  /** A key in pure Java. Keep it: its first use decompresses the point and builds tables. */
  static VerificationKey of(SignerCertificate certificate) {
    return certificate.key().<VerificationKey>map(BouncyCastleKey::new).orElse(NONE);
  }

  /** The same, but on NIST P-256 it uses a faster provider whenever one is on offer. */
  static VerificationKey of(SignerCertificate certificate, Supplier<Optional<Provider>> provider) {
    VerificationKey inJava = of(certificate);
    return certificate
        .key()
        .filter(key -> key.curve() == Curve.NIST_P256 && key.point().isCompressed())
        .<VerificationKey>map(key -> new ProviderKey(key.point(), provider, inJava))
        .orElse(inJava);
  }
}
