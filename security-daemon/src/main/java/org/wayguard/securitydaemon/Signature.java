package org.wayguard.securitydaemon;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.util.BigIntegers;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** An ECDSA signature. Of the point {@code r} only the x coordinate counts. */
record Signature(Curve curve, CurvePoint r, Bytes s) {
  private static final byte DER_INTEGER = 0x02;
  private static final byte DER_SEQUENCE = 0x30;

  static Signature of(Curve curve, BigInteger r, BigInteger s) {
    return new Signature(
        curve, new CurvePoint(CurvePoint.X_ONLY, scalar(curve, r), false), scalar(curve, s));
  }

  /** Absent for a curve of a later edition. */
  static Optional<Signature> read(CoerReader in, String field) throws MalformedException {
    return Curve.readChoice(
        in,
        field,
        (body, curve) ->
            new Signature(
                curve,
                CurvePoint.read(body, curve.size(), field),
                body.octets(curve.size(), field)));
  }

  BigInteger rValue() {
    return new BigInteger(1, r.x().toArray());
  }

  BigInteger sValue() {
    return new BigInteger(1, s.toArray());
  }

  /** The signature (r, −s), which anyone can derive and which holds whenever this one does. */
  Signature mirrored() {
    return new Signature(curve, r, scalar(curve, sValue().negate().mod(curve.domain().getN())));
  }

  /** Whether it was sent, in {@code length} octets, just as {@link #encode} gives it. */
  boolean isCanonical(int length) {
    return r.form() == CurvePoint.X_ONLY && length == curve.choiceLength(1 + 2 * curve.size());
  }

  /** The canonical encoding, with {@code r} as x-only. */
  Bytes encode() {
    return curve.encodeChoice(
        new CoerWriter().choice(CurvePoint.X_ONLY).octets(r.x()).octets(s).toBytes());
  }

  /** An {@code Ecdsa-Sig-Value} in DER (RFC 3279). On these curves each length fits one octet. */
  byte[] toDer() {
    byte[] der = new byte[2 + 2 * (3 + curve.size())];
    int end = putInteger(s, der, putInteger(r.x(), der, 2));
    der[0] = DER_SEQUENCE;
    der[1] = (byte) (end - 2);
    return Arrays.copyOf(der, end);
  }

  /** Writes a natural number in its shortest form into zeros, and gives where it ends. */
  private static int putInteger(Bytes number, byte[] der, int at) {
    int zeros = 0;
    while (zeros < number.length() && number.u8(zeros) == 0) {
      zeros++;
    }
    Bytes digits = number.slice(zeros);
    int sign = digits.length() == 0 || digits.u8(0) >= 0x80 ? 1 : 0;
    der[at] = DER_INTEGER;
    der[at + 1] = (byte) (sign + digits.length());
    digits.copyTo(der, at + 2 + sign);
    return at + 2 + sign + digits.length();
  }

  private static Bytes scalar(Curve curve, BigInteger value) {
    return Bytes.of(BigIntegers.asUnsignedByteArray(curve.size(), value));
  }
}
