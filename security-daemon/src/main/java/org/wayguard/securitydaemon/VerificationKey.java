package org.wayguard.securitydaemon;

import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;

/**
 * A public key that is ready for use by any thread. Every ECDSA verification goes through here, so
 * another provider needs only another case in {@link #of}.
 */
interface VerificationKey {
  /** Stands for a key that cannot be used. */
  VerificationKey NONE = (digest, signature) -> false;

  boolean verifies(byte[] digest, Signature signature);

  /** Decompresses the point. Keep the result: its tables make later calls much faster. */
  static VerificationKey of(SignerCertificate certificate) {
    return certificate.key().map(VerificationKey::inBouncyCastle).orElse(NONE);
  }

  private static VerificationKey inBouncyCastle(PublicKey key) {
    Curve curve = key.curve();
    ECPublicKeyParameters parameters;
    try {
      parameters =
          new ECPublicKeyParameters(
              curve.domain().getCurve().decodePoint(key.point().toSec1()), curve.domain());
    } catch (IllegalArgumentException notOnTheCurve) {
      return NONE;
    }
    return (digest, signature) -> {
      ECDSASigner ecdsa = new ECDSASigner();
      ecdsa.init(false, parameters);
      return signature.curve() == curve
          && ecdsa.verifySignature(digest, signature.rValue(), signature.sValue());
    };
  }
}
