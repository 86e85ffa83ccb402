package org.wayguard.securitydaemon;

import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/**
 * A point as it was sent, without arithmetic.
 *
 * @param form the alternative of {@code EccP256CurvePoint}, which is also the first octet in SEC 1
 *     and the type in TS 103 097 v1.2.1. An uncompressed point has its compressed form here
 */
record CurvePoint(int form, Bytes x, boolean sentUncompressed) {
  static final int X_ONLY = 0;
  private static final int FILL = 1;
  private static final int EVEN_Y = 2;
  private static final int UNCOMPRESSED = 4;

  static CurvePoint read(CoerReader in, int size, String field) throws MalformedException {
    return read(in, in.choice(field), size, field);
  }

  /** Reads the coordinates that follow the octet {@code form}. */
  static CurvePoint read(CoerReader in, int form, int size, String field)
      throws MalformedException {
    if (form > UNCOMPRESSED) {
      throw in.malformed(field, "has no alternative " + form);
    }
    Bytes x = in.octets(form == FILL ? 0 : size, field);
    return form == UNCOMPRESSED
        ? new CurvePoint(EVEN_Y + (in.octets(size, field).u8(size - 1) & 1), x, true)
        : new CurvePoint(form, x, false);
  }

  static CurvePoint ofSec1(Bytes compressed) {
    return new CurvePoint(compressed.u8(0), compressed.slice(1), false);
  }

  boolean isCompressed() {
    return form >= EVEN_Y;
  }

  byte[] toSec1() {
    return new CoerWriter().u8(form).octets(x).toBytes().toArray();
  }

  /** The canonical encoding. */
  Bytes encode() {
    return new CoerWriter().choice(form).octets(x).toBytes();
  }
}
