package org.wayguard.api.network;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A 48-bit link-layer address. */
public record MacAddress(long bits) {
  public static final MacAddress BROADCAST = new MacAddress(0xffff_ffff_ffffL);

  @Override
  public String toString() {
    return HexFormat.ofDelimiter(":").formatHex(ByteBuffer.allocate(8).putLong(bits).array(), 2, 8);
  }
}
