package org.wayguard.canbus;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.function.Consumer;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.vehicle.CanFrame;

/**
 * The datagrams of cannelloni, version 2. Five bytes give the version, the operation, a sequence
 * number and the count of frames. Each frame has its {@code can_id}, its length, flags if it is CAN
 * FD, and data unless it is a remote request. Numbers are big-endian.
 */
final class Cannelloni {
  private static final byte VERSION = 2;
  private static final byte DATA = 0;
  private static final int HEADER = 5;

  /** In the length byte. */
  private static final int FLEXIBLE = 0x80;

  private Cannelloni() {}

  static byte[] encode(CanFrame frame, int sequence) {
    int length = frame.data().length();
    ByteBuffer out = ByteBuffer.allocate(HEADER + (frame.flexibleDataRate() ? 6 : 5) + length);
    out.put(VERSION).put(DATA).put((byte) sequence).putShort((short) 1).putInt(CanId.of(frame));
    if (frame.flexibleDataRate()) {
      out.put((byte) (length | FLEXIBLE)).put((byte) 0);
    } else {
      out.put((byte) length);
    }
    return out.put(frame.data().asBuffer()).array();
  }

  /**
   * Hands on each frame up to the first fault.
   *
   * @return the sequence number, from 0 to 255
   */
  static int decode(ByteBuffer in, String bus, Instant time, Consumer<Traffic> frames)
      throws MalformedException {
    try {
      if (in.get() != VERSION || in.get() != DATA) {
        throw new MalformedException(
            "cannelloni", "header", "it is not that of a data packet of version 2");
      }
      int sequence = in.get() & 0xff;
      for (int left = in.getShort() & 0xffff; left > 0; left--) {
        int canId = in.getInt();
        int lengthByte = in.get() & 0xff;
        boolean flexible = (lengthByte & FLEXIBLE) != 0;
        int length = lengthByte & ~FLEXIBLE;
        if (length > CanId.maxLength(flexible)) {
          throw new MalformedException("cannelloni", "len", length + " bytes are too many");
        } else if (flexible) {
          in.get();
        }
        byte[] data = new byte[(canId & CanId.REMOTE) == 0 ? length : 0];
        in.get(data);
        frames.accept(CanId.traffic(bus, time, canId, flexible, Bytes.of(data)));
      }
      return sequence;
    } catch (BufferUnderflowException e) {
      throw new MalformedException(
          "cannelloni", "count", "the datagram ends before its last frame");
    }
  }
}
