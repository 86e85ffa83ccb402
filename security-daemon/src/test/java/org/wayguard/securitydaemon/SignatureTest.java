package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERSequence;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignatureTest {
  @ParameterizedTest
  @EnumSource(Curve.class)
  void itsDerIsBouncyCastlesForNumbersOfEveryLength(Curve curve) throws IOException {
    int most = 8 * curve.size();
    for (int bits = 0; bits <= most; bits++) {
      BigInteger r = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      BigInteger s = BigInteger.ONE.shiftLeft(Math.min(most - 1, most - bits));

      assertThat(Signature.of(curve, r, s).toDer())
          .isEqualTo(new DERSequence(new ASN1Integer(r), new ASN1Integer(s)).getEncoded());
    }
  }
}
