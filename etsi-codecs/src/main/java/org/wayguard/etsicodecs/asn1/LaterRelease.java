package org.wayguard.etsicodecs.asn1;

import java.util.Optional;

/**
 * The rule for an enumerated value or a CHOICE arm that only a later release knows: it is stepped
 * over and reads as an empty {@link Optional}, shows as {@code null} in JER, and cannot be encoded.
 */
final class LaterRelease {
  private LaterRelease() {}

  static Violation unwritable() {
    return new Violation(
        "has no value; one from a later release was stepped over and cannot be encoded");
  }

  static Json refuseNull(Json json) {
    if (json.isNull()) {
      throw unwritable();
    }
    return json;
  }
}
