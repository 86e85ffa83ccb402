package org.wayguard.trafficfiles;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Unreadable;
import org.wayguard.tables.InputFile;

/** The frames of a pcap file, in either byte order, with micro- or nanoseconds. */
final class PcapFrames implements TrafficFile {
  private static final int MICROSECONDS = 0xa1b2c3d4;
  private static final int NANOSECONDS = 0xa1b23c4d;
  private static final int FILE_HEADER = 24;
  private static final int RECORD_HEADER = 16;

  private final InputFile file;
  private final ByteOrder order;
  private final long nanosPerTick;
  private final int linkType;
  private Instant time = Instant.EPOCH;
  private long frames;
  private boolean ended;

  PcapFrames(InputFile file) throws BadInputException {
    this.file = file;
    ByteBuffer header = file.read(FILE_HEADER).asBuffer();
    if (header.limit() < FILE_HEADER) {
      throw file.fault("ends inside its pcap header");
    }
    order = isNative(header.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    header.order(order);
    if (header.getShort(4) != 2) {
      throw file.fault("has pcap version " + header.getShort(4) + ", but only 2 is known");
    }
    nanosPerTick = header.getInt(0) == MICROSECONDS ? 1000 : 1;
    // The upper half tells of a frame check sequence, which no layer above reads.
    linkType = header.getInt(20) & 0xffff;
  }

  static boolean isMagic(int word) {
    return isNative(word) || isNative(Integer.reverseBytes(word));
  }

  private static boolean isNative(int word) {
    return word == MICROSECONDS || word == NANOSECONDS;
  }

  @Override
  public Optional<Arrival> next() throws BadInputException {
    if (ended || file.peek(1).length() == 0) {
      return Optional.empty();
    }
    ByteBuffer header = file.read(RECORD_HEADER).asBuffer().order(order);
    if (header.limit() < RECORD_HEADER) {
      return cut();
    }
    // A logger that loses power leaves a tail of zeros, which would read as empty frames.
    if (header.getLong(0) == 0 && header.getLong(8) == 0 && time.isAfter(Instant.EPOCH)) {
      ended = true;
      CaptureFaults.warnDamaged(file, frames, "zeros stand where a frame should start");
      return Optional.empty();
    }
    time =
        Instant.ofEpochSecond(
            Integer.toUnsignedLong(header.getInt(0)),
            Integer.toUnsignedLong(header.getInt(4)) * nanosPerTick);
    long length = Integer.toUnsignedLong(header.getInt(8));
    if (length > MAX_FRAME) {
      if (!file.skip(length)) {
        ended = true;
        CaptureFaults.warnDamaged(file, frames, "a frame is longer than the file");
      }
      frames++;
      return Optional.of(new Unreadable(time, Malformation.of(CaptureFaults.tooLong(length))));
    }
    Bytes bytes = file.read((int) length);
    if (bytes.length() < length) {
      return cut();
    }
    frames++;
    return Optional.of(new Frame(time, linkType, bytes));
  }

  private Optional<Arrival> cut() {
    CaptureFaults.warnCut(file, frames);
    return Optional.empty();
  }
}
