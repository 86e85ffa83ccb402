package org.wayguard.api.network;

/** A GeoNetworking address: 64 bits, of which the last 48 are a link-layer address. */
public record GeoAddress(long bits) {
  public static GeoAddress of(int stationType, MacAddress mac) {
    return new GeoAddress((long) (stationType & 0x1f) << 58 | mac.bits());
  }

  public MacAddress mac() {
    return new MacAddress(bits & MacAddress.BROADCAST.bits());
  }
}
