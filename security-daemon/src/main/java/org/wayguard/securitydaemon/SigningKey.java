package org.wayguard.securitydaemon;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA384Digest;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.util.PrivateKeyInfoFactory;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.wayguard.api.data.Bytes;

/** A private key, which signs deterministically (RFC 6979). */
final class SigningKey {
  private final Curve curve;
  private final ECPrivateKeyParameters parameters;

  private SigningKey(Curve curve, BigInteger secret) {
    this.curve = curve;
    this.parameters = new ECPrivateKeyParameters(secret, curve.domain());
  }

  /** A new key. 64 extra bits make the bias of the reduction negligible (FIPS 186-4, B.4.1). */
  static SigningKey generate(Curve curve, RandomGenerator random) {
    byte[] bits = new byte[curve.size() + Long.BYTES];
    random.nextBytes(bits);
    BigInteger range = curve.domain().getN().subtract(BigInteger.ONE);
    return new SigningKey(curve, new BigInteger(1, bits).mod(range).add(BigInteger.ONE));
  }

  /** Absent unless the number is a private key on that curve. */
  static Optional<SigningKey> of(Curve curve, BigInteger secret) {
    return secret.signum() > 0 && secret.compareTo(curve.domain().getN()) < 0
        ? Optional.of(new SigningKey(curve, secret))
        : Optional.empty();
  }

  /** Absent unless the bytes are unencrypted PKCS #8 for one of the four named curves. */
  static Optional<SigningKey> ofPkcs8(Bytes der) {
    try {
      PrivateKeyInfo info = PrivateKeyInfo.getInstance(der.toArray());
      BigInteger secret = ECPrivateKey.getInstance(info.parsePrivateKey()).getKey();
      return Stream.of(Curve.values())
          .filter(curve -> curve.oid().equals(info.getPrivateKeyAlgorithm().getParameters()))
          .findFirst()
          .map(curve -> new SigningKey(curve, secret));
    } catch (IOException | RuntimeException e) {
      // BouncyCastle reports broken ASN.1 through several unchecked types.
      return Optional.empty();
    }
  }

  Curve curve() {
    return curve;
  }

  Bytes toPkcs8() {
    try {
      return Bytes.of(
          PrivateKeyInfoFactory.createPrivateKeyInfo(parameters).getEncoded(ASN1Encoding.DER));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ECPoint publicPoint() {
    return new FixedPointCombMultiplier().multiply(curve.domain().getG(), parameters.getD());
  }

  PublicKey publicKey() {
    return new PublicKey(curve, CurvePoint.ofSec1(Bytes.of(publicPoint().getEncoded(true))));
  }

  Signature sign(byte[] digest) {
    ECDSASigner ecdsa =
        new ECDSASigner(
            new HMacDSAKCalculator(
                curve.hash() == HashAlgorithm.SHA_256 ? new SHA256Digest() : new SHA384Digest()));
    ecdsa.init(true, parameters);
    BigInteger[] pair = ecdsa.generateSignature(digest);
    return Signature.of(curve, pair[0], pair[1]);
  }
}
