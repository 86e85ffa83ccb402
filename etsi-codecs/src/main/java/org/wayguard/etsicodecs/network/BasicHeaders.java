package org.wayguard.etsicodecs.network;

import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.BasicHeader;

/** The basic header of GeoNetworking (ETSI EN 302 636-4-1, 9.6). */
final class BasicHeaders {
  private static final int NEWEST_VERSION = 1;

  // Next header 0, "any", is read like the common header.
  private static final int COMMON = 1;
  private static final int SECURED = 2;

  /** A lifetime is a multiplier of six bits, and one of these bases in milliseconds. */
  private static final int[] BASES = {50, 1000, 10_000, 100_000};

  private static final int MAX_MULTIPLIER = 63;

  private BasicHeaders() {}

  static BasicHeader read(OctetReader in) throws MalformedException {
    int first = in.u8("basicHeader.version");
    int version = first >> 4;
    int next = first & 0xf;
    if (version > NEWEST_VERSION) {
      throw in.fault("basicHeader.version", "expected 0 or 1, found " + version);
    }
    if (next > SECURED) {
      throw in.fault("basicHeader.nextHeader", "expected 0, 1 or 2, found " + next);
    }
    in.skip("basicHeader.reserved", 1);
    double lifetime = millis(in.u8("basicHeader.lifetime")) / 1000.0;
    return new BasicHeader(
        version, next == SECURED, lifetime, in.u8("basicHeader.remainingHopLimit"));
  }

  static void write(OctetWriter out, BasicHeader header) {
    if (header.version() < 0 || header.version() > NEWEST_VERSION) {
      throw new IllegalArgumentException("there is no GeoNetworking version " + header.version());
    }
    out.number(header.version() << 4 | (header.secured() ? SECURED : COMMON), 1);
    out.number(0, 1);
    out.number(lifetime(header.lifetime()), 1);
    out.exact("the remaining hop limit", header.remainingHops(), 1);
  }

  /** The longest lifetime that the wire can say and that is no longer than the one asked for. */
  private static int lifetime(double seconds) {
    long asked = Math.max(0, Math.round(seconds * 1000));
    int best = 0;
    for (int base = 0; base < BASES.length; base++) {
      int candidate = (int) Math.min(MAX_MULTIPLIER, asked / BASES[base]) << 2 | base;
      if (millis(candidate) >= millis(best)) {
        best = candidate;
      }
    }
    return best;
  }

  private static int millis(int lifetime) {
    return (lifetime >> 2) * BASES[lifetime & 3];
  }
}
