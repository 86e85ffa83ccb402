package org.wayguard.securitydaemon;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wayguard.api.data.Bytes;
import org.wayguard.testsupport.Prerequisite;

/** Takes the secured packets out of a little-endian Ethernet capture, and puts packets into one. */
final class Capture {
  private static final int HEADERS = 14 + 4;

  private Capture() {}

  /** What follows each basic header that says "secured", by frame number. */
  static SortedMap<Integer, Bytes> securedPackets(String name) throws IOException {
    byte[] file = Files.readAllBytes(Prerequisite.data("captures/" + name));
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    List<Bytes> frames = new ArrayList<>();
    if (name.endsWith(".pcapng")) {
      for (int at = 0; at < file.length; at += in.getInt(at + 4)) {
        if (in.getInt(at) == 6) {
          frames.add(Bytes.of(file, at + 28, in.getInt(at + 20)));
        }
      }
    } else {
      for (int at = 24; at < file.length; at += 16 + in.getInt(at + 8)) {
        frames.add(Bytes.of(file, at + 16, in.getInt(at + 8)));
      }
    }
    SortedMap<Integer, Bytes> packets = new TreeMap<>();
    for (int i = 0; i < frames.size(); i++) {
      Bytes frame = frames.get(i);
      if (frame.length() > HEADERS && frame.unsigned(12, 2) == 0x8947 && (frame.u8(14) & 15) == 2) {
        packets.put(i + 1, frame.slice(HEADERS));
      }
    }
    return packets;
  }

  static void write(Path file, List<Bytes> packets) throws IOException {
    ByteBuffer out = ByteBuffer.allocate(1 << 16);
    out.putInt(0xa1b2c3d4).putInt(0x00020004).putLong(0).putInt(0xffff).putInt(1);
    for (Bytes packet : packets) {
      out.putLong(0).putInt(HEADERS + packet.length()).putInt(HEADERS + packet.length());
      out.put(HexFormat.of().parseHex("ffffffffffff020000000001894712000501"))
          .put(packet.toArray());
    }
    Files.write(file, Arrays.copyOf(out.array(), out.position()));
  }
}
