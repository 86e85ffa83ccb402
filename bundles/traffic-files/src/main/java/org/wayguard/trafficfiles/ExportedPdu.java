package org.wayguard.trafficfiles;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;

/** Text in Wireshark's link type for exported PDUs, whose tags name the dissector that shows it. */
final class ExportedPdu {
  static final int LINK_TYPE = 252;

  /** The comment of a packet whose text goes on in the next one. */
  static final Optional<String> CONTINUED = Optional.of("continued");

  private static final int TAG_END = 0;
  private static final int TAG_DISSECTOR = 12;
  private static final Bytes JSON = tags("json");
  private static final Bytes LINES = tags("data-text-lines");
  private static final int MAX_TEXT = TrafficFile.MAX_FRAME - LINES.length();

  private ExportedPdu() {}

  /** One packet, or several for a text that is too long for one. */
  static List<CapturedPacket> packets(CaptureInterface source, Instant time, String text) {
    Bytes rest = Bytes.of(text.getBytes(StandardCharsets.UTF_8));
    Bytes tags = text.startsWith("{") && rest.length() <= MAX_TEXT ? JSON : LINES;
    List<CapturedPacket> packets = new ArrayList<>();
    for (; rest.length() > MAX_TEXT; rest = rest.slice(MAX_TEXT)) {
      packets.add(
          new CapturedPacket(source, time, Bytes.concat(tags, rest.slice(0, MAX_TEXT)), CONTINUED));
    }
    packets.add(CapturedPacket.of(source, time, Bytes.concat(tags, rest)));
    return packets;
  }

  /** What follows the tags; nothing if they do not end. */
  static Bytes payload(Bytes packet) {
    for (int at = 0; at + 4 <= packet.length(); at += 4 + (int) packet.unsigned(at + 2, 2)) {
      if (packet.unsigned(at, 2) == TAG_END) {
        return packet.slice(at + 4);
      }
    }
    return Bytes.EMPTY;
  }

  private static Bytes tags(String dissector) {
    int length = Pcapng.padded(dissector.length());
    ByteBuffer tags = ByteBuffer.allocate(4 + length + 4);
    tags.putShort((short) TAG_DISSECTOR).putShort((short) length);
    return Bytes.of(tags.put(dissector.getBytes(StandardCharsets.US_ASCII)).array());
  }
}
