package org.wayguard.canbus;

import java.time.Instant;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.CanFrame;

/** Linux's 32-bit {@code can_id}, which SocketCAN, candump and cannelloni share (linux/can.h). */
final class CanId {
  static final int EXTENDED = 0x8000_0000;
  static final int REMOTE = 0x4000_0000;
  static final int ERROR = 0x2000_0000;
  static final int EXTENDED_MASK = 0x1fff_ffff;
  static final int STANDARD_MASK = 0x7ff;

  private CanId() {}

  static Traffic traffic(String bus, Instant time, int canId, boolean flexible, Bytes data) {
    Traffic.Kind kind =
        (canId & ERROR) != 0
            ? Traffic.Kind.ERROR
            : (canId & REMOTE) != 0 ? Traffic.Kind.REMOTE : Traffic.Kind.DATA;
    boolean extended = (canId & EXTENDED) != 0;
    int mask = extended || kind == Traffic.Kind.ERROR ? EXTENDED_MASK : STANDARD_MASK;
    return new Traffic(bus, kind, new CanFrame(time, canId & mask, extended, flexible, data));
  }

  static int of(int id, boolean extended) {
    return extended ? id | EXTENDED : id;
  }

  static int of(CanFrame frame) {
    return of(frame.id(), frame.extended());
  }

  static int maxLength(boolean flexible) {
    return flexible ? 64 : 8;
  }

  /** Refuses what a controller would cut or pad without a word. */
  static void requireSendable(CanFrame frame) {
    int length = frame.data().length();
    if (frame.id() < 0 || frame.id() > (frame.extended() ? EXTENDED_MASK : STANDARD_MASK)) {
      throw new IllegalArgumentException(
          "the id " + frame.id() + " has more than " + (frame.extended() ? 29 : 11) + " bits");
    } else if (length > maxLength(frame.flexibleDataRate())
        || (length > 8 && length % (length <= 24 ? 4 : 16) != 0)) {
      throw new IllegalArgumentException(
          "no "
              + (frame.flexibleDataRate() ? "CAN FD" : "classic CAN")
              + " frame has "
              + length
              + " bytes");
    }
  }
}
