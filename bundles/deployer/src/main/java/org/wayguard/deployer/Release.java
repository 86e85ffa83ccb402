package org.wayguard.deployer;

import org.osgi.framework.Version;

/**
 * A stored jar that decides, or did.
 *
 * @param digest the jar's SHA-256, in hex
 * @param probation whether it has yet to prove itself
 */
record Release(String name, Version version, String digest, boolean probation) {
  /** Enough of a digest to tell jars apart, and to find one with {@code sha256sum}. */
  static String abbreviate(String digest) {
    return digest.substring(0, Math.min(12, digest.length()));
  }

  Release confirmed() {
    return new Release(name, version, digest, false);
  }
}
