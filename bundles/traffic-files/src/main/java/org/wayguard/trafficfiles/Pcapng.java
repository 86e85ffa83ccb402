package org.wayguard.trafficfiles;

/** The numbers of the pcapng format (draft-ietf-opsawg-pcapng). */
final class Pcapng {
  static final int SECTION_HEADER = 0x0a0d0d0a;
  static final int INTERFACE_DESCRIPTION = 1;
  static final int OBSOLETE_PACKET = 2;
  static final int SIMPLE_PACKET = 3;
  static final int ENHANCED_PACKET = 6;

  static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;

  /** A block's type, and its length before and after the body. */
  static final int FRAMING = 12;

  static final int OPT_END = 0;
  static final int OPT_COMMENT = 1;
  static final int IF_NAME = 2;
  static final int IF_TSRESOL = 9;
  static final int IF_TSOFFSET = 14;

  private Pcapng() {}

  /** A length, rounded up to whole 32-bit words. */
  static int padded(int length) {
    return (length + 3) & ~3;
  }
}
