package org.wayguard.securitydaemon;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.spec.X509EncodedKeySpec;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.Bytes;

/**
 * A key on NIST P-256 in a provider of the JDK's cryptography architecture. Whatever the provider
 * gives no plain yes or no for is decided in Java, so the provider changes no result.
 */
final class ProviderKey implements VerificationKey {
  /** A {@code SubjectPublicKeyInfo} for secp256r1 (RFC 5480), up to a compressed point. */
  private static final Bytes KEY_INFO =
      Bytes.fromHex("3039" + "3013" + "06072a8648ce3d0201" + "06082a8648ce3d030107" + "032200");

  /** The key as one provider has it; absent if that refuses it. */
  private record Imported(Provider provider, Optional<java.security.PublicKey> key) {}

  private final CurvePoint point;
  private final Supplier<Optional<Provider>> offer;
  private final VerificationKey inJava;

  /** Made on first use, which two threads may do twice without harm. */
  private volatile @Nullable Imported imported;

  ProviderKey(CurvePoint point, Supplier<Optional<Provider>> offer, VerificationKey inJava) {
    this.point = point;
    this.offer = offer;
    this.inJava = inJava;
  }

  @Override
  public boolean verifies(byte[] digest, Signature signature) {
    Imported ready = signature.curve() == Curve.NIST_P256 ? imported() : null;
    if (ready == null || ready.key().isEmpty()) {
      return inJava.verifies(digest, signature);
    }
    try {
      var ecdsa = java.security.Signature.getInstance("NONEwithECDSA", ready.provider());
      ecdsa.initVerify(ready.key().get());
      ecdsa.update(digest);
      return ecdsa.verify(signature.toDer());
    } catch (GeneralSecurityException | RuntimeException undecided) {
      return inJava.verifies(digest, signature);
    }
  }

  /** Null while no provider is on offer. */
  private @Nullable Imported imported() {
    Optional<Provider> provider = offer.get();
    if (provider.isEmpty()) {
      return null;
    }
    Imported ready = imported;
    if (ready == null) {
      ready = new Imported(provider.get(), importInto(provider.get()));
      imported = ready;
    }
    return ready;
  }

  private Optional<java.security.PublicKey> importInto(Provider provider) {
    byte[] encoded = Bytes.concat(KEY_INFO, Bytes.of(point.toSec1())).toArray();
    try {
      return Optional.of(
          KeyFactory.getInstance("EC", provider).generatePublic(new X509EncodedKeySpec(encoded)));
    } catch (GeneralSecurityException | RuntimeException refused) {
      return Optional.empty();
    }
  }
}
