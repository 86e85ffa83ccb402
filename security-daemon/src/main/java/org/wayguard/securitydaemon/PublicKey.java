package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** A {@code PublicVerificationKey} as it was sent. Its point may lie off the curve. */
record PublicKey(Curve curve, CurvePoint point) {
  /** Absent for a curve of a later edition. */
  static Optional<PublicKey> read(CoerReader in, String field) throws MalformedException {
    return Curve.readChoice(
        in,
        field,
        (body, curve) -> new PublicKey(curve, CurvePoint.read(body, curve.size(), field)));
  }

  /** The canonical encoding. */
  Bytes encode() {
    return curve.encodeChoice(point.encode());
  }
}
