package org.wayguard.securitydaemon;

import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.jspecify.annotations.Nullable;

/** A key on any of the curves, in pure Java. */
final class BouncyCastleKey implements VerificationKey {
  private final PublicKey key;

  /** Made on first use, which two threads may do twice without harm. */
  private volatile @Nullable VerificationKey decoded;

  BouncyCastleKey(PublicKey key) {
    this.key = key;
  }

  @Override
  public boolean verifies(byte[] digest, Signature signature) {
    VerificationKey ready = decoded;
    if (ready == null) {
      ready = decode();
      decoded = ready;
    }
    return signature.curve() == key.curve() && ready.verifies(digest, signature);
  }

  private VerificationKey decode() {
    ECDomainParameters domain = key.curve().domain();
    ECPublicKeyParameters parameters;
    try {
      parameters =
          new ECPublicKeyParameters(domain.getCurve().decodePoint(key.point().toSec1()), domain);
    } catch (IllegalArgumentException notOnTheCurve) {
      return NONE;
    }
    return (digest, signature) -> {
      ECDSASigner ecdsa = new ECDSASigner();
      ecdsa.init(false, parameters);
      return ecdsa.verifySignature(digest, signature.rValue(), signature.sValue());
    };
  }
}
