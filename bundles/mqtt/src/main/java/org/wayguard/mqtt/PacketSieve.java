package org.wayguard.mqtt;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * The broker's packets without the messages that Paho must not see: it would allocate up to 256 MB
 * for a large one, and hang up on an odd topic, again at every connection if the message is
 * retained. Subscriptions are at QoS 0, so the broker expects no answer to what is left out.
 */
final class PacketSieve extends InputStream {
  private static final int PUBLISH = 3;

  /** The type, and a length of four bytes at most (MQTT 3.1.1, clause 2.2). */
  private static final int MAX_HEADER = 5;

  private final DataInputStream in;
  private final int maxBytes;
  private final Consumer<Inbox.Fate> dropped;
  private ByteBuffer packet = ByteBuffer.allocate(0);

  PacketSieve(InputStream in, int maxBytes, Consumer<Inbox.Fate> dropped) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.maxBytes = maxBytes;
    this.dropped = dropped;
  }

  @Override
  public int read() throws IOException {
    return fill().get() & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = length == 0 ? 0 : Math.min(length, fill().remaining());
    packet.get(target, offset, count);
    return count;
  }

  private ByteBuffer fill() throws IOException {
    while (!packet.hasRemaining()) {
      ByteBuffer header = ByteBuffer.allocate(MAX_HEADER).put(in.readByte());
      boolean message = (header.get(0) & 0xff) >> 4 == PUBLISH;
      int length = readLength(header);
      if (length > maxBytes && !message) {
        throw new IOException("it does not speak MQTT");
      } else if (length > maxBytes) {
        in.skipNBytes(length);
        dropped.accept(Inbox.Fate.OVERSIZED);
      } else {
        ByteBuffer whole = ByteBuffer.allocate(header.position() + length).put(header.flip());
        in.readFully(whole.array(), whole.position(), length);
        if (message && !hasTopic(whole)) {
          dropped.accept(Inbox.Fate.INVALID);
        } else {
          packet = whole.rewind();
        }
      }
    }
    return packet;
  }

  private int readLength(ByteBuffer header) throws IOException {
    int length = 0;
    for (int shift = 0; header.hasRemaining(); shift += 7) {
      byte digit = in.readByte();
      header.put(digit);
      length |= (digit & 0x7f) << shift;
      if (digit >= 0) {
        return length;
      }
    }
    throw new IOException("it does not speak MQTT");
  }

  /** Bytes that are not UTF-8 decode to U+FFFD, which no name may have. */
  private static boolean hasTopic(ByteBuffer body) {
    int length = body.remaining() < Short.BYTES ? 0 : body.getChar();
    return length <= body.remaining()
        && Topics.isName(
            new String(
                body.array(),
                body.arrayOffset() + body.position(),
                length,
                StandardCharsets.UTF_8));
  }
}
