package org.wayguard.securitydaemon;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.Pem;

/**
 * Finds the secret scalars in a key file from another PKI. The curve that the file names is not
 * needed: a scalar belongs to the certificate whose public key it gives.
 */
final class Secrets {
  /** A key has under 400 bytes, and under 1,000 with its curve spelt out. */
  private static final int MAX_DER = 2048;

  private Secrets() {}

  /** Whether it has the length of a bare scalar. No certificate and no DER key is that short. */
  static boolean isScalar(int octets) {
    return octets == 32 || octets == 48;
  }

  /** Those in PEM, in DER or bare; none if the content is no key. */
  static List<BigInteger> in(Bytes content) {
    int length = content.length();
    if (isScalar(length) || (isScalar(length - 1) && content.u8(0) == 0)) {
      return List.of(new BigInteger(1, content.toArray()));
    }
    return Stream.concat(
            Stream.of(content), Pem.read(content).stream().flatMap(block -> block.der().stream()))
        .flatMap(der -> ofDer(der).stream())
        .toList();
  }

  static boolean isEncrypted(Bytes content) {
    return Pem.read(content).stream().anyMatch(Pem.Block::encrypted);
  }

  /** SEC 1 has the key as its second field, where PKCS #8 has the algorithm. */
  private static Optional<BigInteger> ofDer(Bytes der) {
    if (der.length() > MAX_DER) {
      return Optional.empty();
    }
    try {
      ASN1Sequence fields = ASN1Sequence.getInstance(der.toArray());
      boolean sec1 =
          fields.getObjectAt(0) instanceof ASN1Integer
              && fields.getObjectAt(1) instanceof ASN1OctetString;
      return Optional.of(
          ECPrivateKey.getInstance(
                  sec1 ? fields : PrivateKeyInfo.getInstance(fields).parsePrivateKey())
              .getKey());
    } catch (IOException | RuntimeException noKey) {
      // BouncyCastle reports broken ASN.1 through several unchecked types.
      return Optional.empty();
    }
  }
}
