package org.wayguard.mqtt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.wayguard.api.data.Bytes;

/** Opens to the fuzzer what reads a broker's packets before Paho does. */
public final class SieveTarget {
  private static final int MAX_BYTES = 200;

  private SieveTarget() {}

  /** What has passed once must pass again. */
  public static void read(Bytes stream) {
    byte[] passed = sift(stream.toArray());
    if (!Arrays.equals(passed, sift(passed))) {
      throw new AssertionError(Bytes.of(passed) + " is not whole packets");
    }
  }

  private static byte[] sift(byte[] stream) {
    ByteArrayOutputStream passed = new ByteArrayOutputStream();
    try (InputStream in =
        new PacketSieve(new ByteArrayInputStream(stream), MAX_BYTES, fate -> {})) {
      in.transferTo(passed);
    } catch (IOException e) {
      // Every connection ends like this.
    }
    return passed.toByteArray();
  }
}
