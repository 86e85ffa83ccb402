package org.wayguard.api.security;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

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

  // Written out for speed, as for a sender.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CertificateId that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(bits);
  }
}
