package org.wayguard.api.security;

import java.util.HexFormat;

/** A {@code HashedId8}: the last 8 bytes of the hash of a canonical certificate. */
public record CertificateId(long bits) {
  /** The {@code HashedId3}, by which a station asks for a certificate. */
  public int shortForm() {
    return (int) (bits & 0xff_ffff);
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(bits);
  }
}
