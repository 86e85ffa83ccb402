package org.wayguard.securitydaemon;

import java.util.List;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.Permission;

/**
 * A {@code PsidSsp}: an application that a certificate's holder may sign for.
 *
 * @param ssp empty where it is left out, or of an unknown kind
 */
record AppPermission(long itsAid, Bytes ssp, boolean bitmap) {
  static AppPermission read(CoerReader in) throws MalformedException {
    String field = "certificate.appPermissions";
    boolean hasSsp = (in.u8(field) & 0x80) != 0;
    long itsAid = in.natural(field);
    if (!hasSsp) {
      return new AppPermission(itsAid, Bytes.EMPTY, false);
    }
    return switch (in.choice(field)) {
      case 0 -> new AppPermission(itsAid, in.opaque(field), false);
      case 1 -> new AppPermission(itsAid, in.open(field).opaque(field), true);
      default -> {
        in.opaque(field);
        yield new AppPermission(itsAid, Bytes.EMPTY, false);
      }
    };
  }

  /** A {@code PsidSsp} with a bitmap, or without an SSP where that is empty. */
  static Bytes encode(Permission permission) {
    CoerWriter out = new CoerWriter();
    if (permission.ssp().length() == 0) {
      return out.u8(0).natural(permission.itsAid()).toBytes();
    }
    Bytes bitmap = new CoerWriter().opaque(permission.ssp()).toBytes();
    return out.u8(0x80).natural(permission.itsAid()).choice(1).opaque(bitmap).toBytes();
  }

  /** Whether it has the application, and each bit after the version octet, of {@code needed}. */
  boolean grants(Permission needed) {
    if (needed.itsAid() != itsAid) {
      return false;
    }
    for (int i = 1; i < needed.ssp().length(); i++) {
      if ((needed.ssp().u8(i) & ~(i < ssp.length() ? ssp.u8(i) : 0)) != 0) {
        return false;
      }
    }
    return true;
  }

  SspRange asRange() {
    return bitmap ? new SspRange.Bitmap(ssp, Bytes.EMPTY) : new SspRange.Opaque(List.of(ssp));
  }

  @Override
  public String toString() {
    return itsAid + (ssp.length() == 0 ? "" : " (SSP " + ssp + ")");
  }
}
