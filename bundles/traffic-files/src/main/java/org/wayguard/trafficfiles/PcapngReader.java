package org.wayguard.trafficfiles;

import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.tables.InputFile;

/**
 * The packets of a pcapng file: every section in its own byte order, every interface with its own
 * clock. Blocks of other kinds are stepped over.
 */
final class PcapngReader {
  /** What is kept of a block: the longest frame, and its options. */
  private static final int MAX_BODY = 1 << 18;

  private static final int MAX_INTERFACES = 4096;
  private static final int SECTION_FIXED_PART = 16;
  private static final int PACKET_FIXED_PART = 20;

  private record Block(int type, BlockBody body) {}

  private final InputFile file;
  private final List<InterfaceDescription> interfaces = new ArrayList<>();
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private Optional<String> comment = Optional.empty();
  private Instant time = Instant.EPOCH;
  private long packets;
  private boolean ended;
  private boolean untimedSeen;

  private PcapngReader(InputFile file) {
    this.file = file;
  }

  /** Reads the first section's header. The caller closes the file. */
  static PcapngReader open(InputFile file) throws BadInputException {
    PcapngReader reader = new PcapngReader(file);
    try {
      Block first =
          reader.block().orElseThrow(() -> file.fault("ends inside its pcapng section header"));
      reader.startSection(first);
    } catch (DamageException e) {
      throw file.fault("is no readable pcapng file: " + e.getMessage());
    }
    return reader;
  }

  /** The first comment of the section that is being read. */
  Optional<String> comment() {
    return comment;
  }

  /** The last timestamp that could be read, also of a malformed packet. */
  Instant time() {
    return time;
  }

  /**
   * The next packet. A file that is cut off or damaged ends there, with a warning.
   *
   * @throws MalformedException for one packet; reading can go on
   */
  Optional<CapturedPacket> next() throws BadInputException, MalformedException {
    try {
      while (!ended && file.peek(1).length() > 0) {
        Block block = block().orElse(null);
        if (block == null) {
          CaptureFaults.warnCut(file, packets);
          break;
        }
        switch (block.type()) {
          case Pcapng.SECTION_HEADER -> startSection(block);
          case Pcapng.INTERFACE_DESCRIPTION -> describe(block.body());
          case Pcapng.ENHANCED_PACKET, Pcapng.OBSOLETE_PACKET, Pcapng.SIMPLE_PACKET -> {
            packets++;
            return Optional.of(
                block.type() == Pcapng.SIMPLE_PACKET ? untimed(block.body()) : timed(block));
          }
          default -> {}
        }
      }
    } catch (DamageException e) {
      CaptureFaults.warnDamaged(file, packets, String.valueOf(e.getMessage()));
    }
    ended = true;
    return Optional.empty();
  }

  /** The next block; absent if the file ends inside it. */
  private Optional<Block> block() throws BadInputException, DamageException {
    Bytes start = file.peek(Pcapng.FRAMING);
    if (start.length() < Pcapng.FRAMING) {
      return Optional.empty();
    }
    if (start.unsigned(0, 4) == Pcapng.SECTION_HEADER) {
      order = orderOf((int) start.unsigned(8, 4));
    }
    BlockBody head = new BlockBody(file.read(8), order);
    long length = head.number(4, 4);
    if (length < Pcapng.FRAMING || length % 4 != 0) {
      throw new DamageException("a block gives its length as " + length);
    }
    long size = length - Pcapng.FRAMING;
    Bytes body = file.read((int) Math.min(size, MAX_BODY));
    if (!file.skip(size - body.length()) && size > MAX_BODY) {
      throw new DamageException("a block of " + length + " bytes is longer than the file");
    }
    BlockBody tail = new BlockBody(file.read(4), order);
    if (tail.length() < 4) {
      return Optional.empty();
    } else if (tail.number(0, 4) != length) {
      throw new DamageException("the two lengths of a block differ");
    }
    return Optional.of(new Block((int) head.number(0, 4), new BlockBody(body, order)));
  }

  private static ByteOrder orderOf(int magic) throws DamageException {
    if (magic == Pcapng.BYTE_ORDER_MAGIC) {
      return ByteOrder.BIG_ENDIAN;
    } else if (Integer.reverseBytes(magic) == Pcapng.BYTE_ORDER_MAGIC) {
      return ByteOrder.LITTLE_ENDIAN;
    }
    throw new DamageException("a section lacks its byte-order magic");
  }

  private void startSection(Block block) throws DamageException {
    BlockBody body = block.body();
    if (block.type() != Pcapng.SECTION_HEADER
        || body.length() < SECTION_FIXED_PART
        || body.number(4, 2) != 1) {
      throw new DamageException("a section has no header of version 1");
    }
    interfaces.clear();
    comment = body.option(SECTION_FIXED_PART, Pcapng.OPT_COMMENT).map(BlockBody::text);
  }

  private void describe(BlockBody body) throws DamageException {
    if (body.length() < InterfaceDescription.FIXED_PART) {
      throw new DamageException("an interface description is too short");
    } else if (interfaces.size() == MAX_INTERFACES) {
      throw new DamageException("a section has more than " + MAX_INTERFACES + " interfaces");
    }
    interfaces.add(InterfaceDescription.of(body));
  }

  private CapturedPacket timed(Block block) throws MalformedException {
    BlockBody body = holding(block.body(), PACKET_FIXED_PART);
    InterfaceDescription from =
        described(body.number(0, block.type() == Pcapng.OBSOLETE_PACKET ? 2 : 4));
    time = from.time(body.number(4, 4), body.number(8, 4));
    Bytes bytes = data(body, PACKET_FIXED_PART, body.number(12, 4));
    int options = PACKET_FIXED_PART + Pcapng.padded(bytes.length());
    return new CapturedPacket(
        from.source(), time, bytes, body.option(options, Pcapng.OPT_COMMENT).map(BlockBody::text));
  }

  private CapturedPacket untimed(BlockBody body) throws MalformedException {
    if (!untimedSeen) {
      untimedSeen = true;
      file.warn("frame " + packets + " has no timestamp; such frames get the time before them");
    }
    InterfaceDescription from = described(0);
    long original = holding(body, 4).number(0, 4);
    long length = from.snapLength() == 0 ? original : Math.min(original, from.snapLength());
    return CapturedPacket.of(from.source(), time, data(body, 4, length));
  }

  private static BlockBody holding(BlockBody body, int fixedPart) throws MalformedException {
    if (body.length() < fixedPart) {
      throw CaptureFaults.frame("blockLength", "the block is too short for a packet");
    }
    return body;
  }

  private InterfaceDescription described(long id) throws MalformedException {
    if (id >= interfaces.size()) {
      throw CaptureFaults.frame("interfaceId", "interface " + id + " has not been described");
    }
    return interfaces.get((int) id);
  }

  private static Bytes data(BlockBody body, int from, long length) throws MalformedException {
    if (length > TrafficFile.MAX_FRAME) {
      throw CaptureFaults.tooLong(length);
    } else if (from + length > body.length()) {
      throw CaptureFaults.frame("capturedLength", length + " bytes do not fit in their block");
    }
    return body.bytes().slice(from, from + (int) length);
  }

  /** After this, the next block cannot be found or understood. */
  private static final class DamageException extends Exception {
    DamageException(String cause) {
      super(cause);
    }
  }
}
