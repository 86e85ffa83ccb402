package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.math.BigInteger;
import java.security.Provider;
import java.security.Security;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.Bytes;

/** Corretto's native code must give the very results of BouncyCastle, and give them itself. */
class ProviderKeyTest {
  private static final Curve CURVE = Curve.NIST_P256;
  private static final BigInteger ORDER = CURVE.domain().getN();
  private static final VerificationKey NOT_ASKED =
      (digest, signature) -> {
        throw new AssertionError("left to Java");
      };

  private final SplittableRandom random = new SplittableRandom(1);
  private final SigningKey key = SigningKey.generate(CURVE, random);
  private final VerificationKey inJava = new BouncyCastleKey(key.publicKey());
  private final byte[] digest = new byte[32];

  static Provider corretto() {
    assumeTrue(
        AmazonCorrettoCryptoProvider.INSTANCE.getLoadingError() == null,
        "the tests have Corretto's library for Linux on x86-64 only");
    return AmazonCorrettoCryptoProvider.INSTANCE;
  }

  private static VerificationKey in(Provider provider, CurvePoint point, VerificationKey other) {
    return new ProviderKey(point, () -> Optional.of(provider), other);
  }

  @Test
  void theProviderItselfDecidesOrdinarySignatures() {
    VerificationKey fast = in(corretto(), key.publicKey().point(), NOT_ASKED);
    int shortScalars = 0;
    for (int i = 0; i < 500; i++) {
      random.nextBytes(digest);
      Signature signature = key.sign(digest);
      shortScalars += signature.toDer().length < 70 ? 1 : 0;
      assertThat(fast.verifies(digest, signature)).isTrue();
      assertThat(fast.verifies(digest, signature.mirrored())).isTrue();
      digest[i % digest.length] ^= 1;
      assertThat(fast.verifies(digest, signature)).isFalse();
    }
    assertThat(shortScalars).isPositive();
  }

  @Test
  void scalarsOutsideTheirRangeNeverHold() {
    VerificationKey fast = in(corretto(), key.publicKey().point(), inJava);
    Signature good = key.sign(digest);
    BigInteger top = BigInteger.ONE.shiftLeft(256).subtract(BigInteger.ONE);
    for (BigInteger bad : List.of(BigInteger.ZERO, ORDER, ORDER.add(BigInteger.ONE), top)) {
      assertThat(fast.verifies(digest, Signature.of(CURVE, bad, good.sValue()))).isFalse();
      assertThat(fast.verifies(digest, Signature.of(CURVE, good.rValue(), bad))).isFalse();
      assertThat(fast.verifies(digest, Signature.of(CURVE, bad, bad))).isFalse();
    }
    CurvePoint fill = new CurvePoint(1, Bytes.EMPTY, false);
    assertThat(fast.verifies(digest, new Signature(CURVE, fill, good.s()))).isFalse();
    assertThat(fast.verifies(digest, new Signature(Curve.BRAINPOOL_P256, good.r(), good.s())))
        .isFalse();
    assertThat(fast.verifies(digest, good)).isTrue();
  }

  /** With a digest of 0, (x, x) is a signature under any point with that x: SEC 1, 4.1.4. */
  @Test
  void bothAcceptTheSamePointsAsKeys() {
    Provider provider = corretto();
    BigInteger prime = CURVE.domain().getCurve().getField().getCharacteristic();
    Set<Boolean> seen = new HashSet<>();
    for (int x = 1; x < 20; x++) {
      BigInteger small = BigInteger.valueOf(x);
      Signature signature = Signature.of(CURVE, small, small);
      for (BigInteger sent : List.of(small, small.add(prime))) {
        CurvePoint point = new CurvePoint(2, Signature.of(CURVE, small, sent).s(), false);
        boolean expected =
            new BouncyCastleKey(new PublicKey(CURVE, point)).verifies(digest, signature);
        seen.add(expected);
        assertThat(in(provider, point, VerificationKey.NONE).verifies(digest, signature))
            .as("x = %s", sent)
            .isEqualTo(expected);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void aProviderThatCannotHelpLeavesItToJava() {
    VerificationKey useless = in(Security.getProvider("SUN"), key.publicKey().point(), inJava);
    assertThat(useless.verifies(digest, key.sign(digest))).isTrue();
  }

  @Test
  void aKeyFollowsTheOffer() {
    AtomicReference<Optional<Provider>> offer = new AtomicReference<>(Optional.empty());
    AtomicInteger inJavaCalls = new AtomicInteger();
    VerificationKey following =
        new ProviderKey(
            key.publicKey().point(),
            offer::get,
            (hash, signature) ->
                inJavaCalls.incrementAndGet() > 0 && inJava.verifies(hash, signature));
    List<Integer> calls = new ArrayList<>();
    for (boolean offered : List.of(false, true, false)) {
      offer.set(offered ? Optional.of(corretto()) : Optional.empty());
      assertThat(following.verifies(digest, key.sign(digest))).isTrue();
      calls.add(inJavaCalls.get());
    }
    assertThat(calls).containsExactly(1, 1, 2);
  }
}
