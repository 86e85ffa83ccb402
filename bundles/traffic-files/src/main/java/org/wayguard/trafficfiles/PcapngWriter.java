package org.wayguard.trafficfiles;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.Bytes;

/**
 * Writes one little-endian pcapng section with timestamps in nanoseconds. Each block goes to the
 * stream in one piece, and each interface is described before its first packet.
 */
public final class PcapngWriter implements Closeable, Flushable {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
  private static final int MAX_OPTION = 65_535;
  private static final int NANOSECONDS = 9;
  private static final long UNKNOWN_LENGTH = -1;

  private static final Instant LATEST = Instant.EPOCH.plusNanos(Long.MAX_VALUE);

  private final OutputStream out;
  private final Map<CaptureInterface, Integer> ids = new HashMap<>();

  /** Starts the section. Closing the writer closes the stream. */
  public PcapngWriter(OutputStream out, Optional<String> comment) throws IOException {
    this.out = out;
    ByteBuffer fixed = buffer(16).putInt(Pcapng.BYTE_ORDER_MAGIC);
    fixed.putShort((short) 1).putShort((short) 0).putLong(UNKNOWN_LENGTH);
    block(Pcapng.SECTION_HEADER, fixed, option(Pcapng.OPT_COMMENT, comment));
  }

  /**
   * Appends a packet.
   *
   * @throws IllegalArgumentException if its time is before 1970 or after 2261, or it or a text is
   *     over 65,535 bytes long
   */
  public void write(CapturedPacket packet) throws IOException {
    int length = packet.bytes().length();
    if (packet.time().isBefore(Instant.EPOCH)
        || packet.time().isAfter(LATEST)
        || length > TrafficFile.MAX_FRAME) {
      throw new IllegalArgumentException("cannot record " + length + " bytes at " + packet.time());
    }
    long nanos = ChronoUnit.NANOS.between(Instant.EPOCH, packet.time());
    ByteBuffer fixed = buffer(20 + Pcapng.padded(length)).putInt(idOf(packet.source()));
    fixed.putInt((int) (nanos >>> 32)).putInt((int) nanos).putInt(length).putInt(length);
    fixed.put(packet.bytes().asBuffer());
    block(Pcapng.ENHANCED_PACKET, fixed, option(Pcapng.OPT_COMMENT, packet.comment()));
  }

  private int idOf(CaptureInterface source) throws IOException {
    Integer known = ids.get(source);
    if (known != null) {
      return known;
    }
    block(
        Pcapng.INTERFACE_DESCRIPTION,
        buffer(8).putShort((short) source.linkType()).putShort((short) 0).putInt(0),
        Bytes.concat(
            option(Pcapng.IF_NAME, source.name()),
            option(Pcapng.IF_TSRESOL, new byte[] {NANOSECONDS})));
    int id = ids.size();
    ids.put(source, id);
    return id;
  }

  private void block(int type, ByteBuffer fixed, Bytes options) throws IOException {
    int endOfOptions = options.length() == 0 ? 0 : 4;
    int length = Pcapng.FRAMING + fixed.capacity() + options.length() + endOfOptions;
    ByteBuffer block = ByteBuffer.allocate(length);
    block.order(ORDER).putInt(type).putInt(length);
    block.put(fixed.clear()).put(options.asBuffer()).putInt(length - 4, length);
    out.write(block.array());
  }

  private static Bytes option(int code, Optional<String> text) {
    return text.map(t -> option(code, t.getBytes(StandardCharsets.UTF_8))).orElse(Bytes.EMPTY);
  }

  private static Bytes option(int code, byte[] value) {
    if (value.length > MAX_OPTION) {
      throw new IllegalArgumentException("cannot record a text of " + value.length + " bytes");
    }
    ByteBuffer option = ByteBuffer.allocate(4 + Pcapng.padded(value.length));
    option.order(ORDER).putShort((short) code).putShort((short) value.length).put(value);
    return Bytes.of(option.array());
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ORDER);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
