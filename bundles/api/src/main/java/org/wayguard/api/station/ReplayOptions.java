package org.wayguard.api.station;

import java.util.OptionalLong;
import org.wayguard.api.check.Situation;
import org.wayguard.api.security.TrustMaterial;

/**
 * How to judge recorded traffic.
 *
 * @param ego the station whose own messages give the receiver's position
 * @param clockTrusted see {@link Situation#clockTrusted}
 */
public record ReplayOptions(TrustMaterial trust, OptionalLong ego, boolean clockTrusted) {
  /** No roots, no position, and a clock that nobody vouches for. */
  public static final ReplayOptions DEFAULT =
      new ReplayOptions(TrustMaterial.NONE, OptionalLong.empty(), false);

  public ReplayOptions withTrust(TrustMaterial value) {
    return new ReplayOptions(value, ego, clockTrusted);
  }

  public ReplayOptions withEgo(long station) {
    return new ReplayOptions(trust, OptionalLong.of(station), clockTrusted);
  }

  public ReplayOptions withTrustedClock() {
    return new ReplayOptions(trust, ego, true);
  }
}
