package org.wayguard.recorder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.live.Note;
import org.wayguard.trafficfiles.CapturedPacket;
import org.wayguard.trafficfiles.PcapngWriter;
import org.wayguard.trafficfiles.RecordingFormat;

/** One file of a recording. It grows by whole packets, or not at all. */
final class Part {
  /** More than a packet's framing and the description of its interface take, in bytes. */
  private static final int FRAMING = 256;

  private final Path path;
  private final FileChannel channel;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final PcapngWriter packets;
  private long written;
  private boolean holdsData;

  /** Makes the file with its preamble, or leaves nothing behind. */
  static Part create(Path path, List<Note> preamble) throws IOException {
    Part part = new Part(path);
    try {
      for (Note note : preamble) {
        part.add(RecordingFormat.note(note));
      }
      part.commit();
      part.holdsData = false;
      return part;
    } catch (IOException | RuntimeException e) {
      part.abandon();
      Files.deleteIfExists(path);
      throw e;
    }
  }

  private Part(Path path) throws IOException {
    this.path = path;
    packets = new PcapngWriter(pending, Optional.of(RecordingFormat.COMMENT));
    // Where a vehicle has been is for its owner alone.
    channel =
        FileChannel.open(
            path,
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }

  Path path() {
    return path;
  }

  /** A file takes one entry whatever its size, so that every entry finds a file. */
  boolean takes(List<CapturedPacket> entry, long limit) {
    long size = written + pending.size();
    for (CapturedPacket packet : entry) {
      size += packet.bytes().length() + FRAMING;
    }
    return !holdsData || size <= limit;
  }

  void add(List<CapturedPacket> entry) throws IOException {
    for (CapturedPacket packet : entry) {
      packets.write(packet);
    }
    holdsData = true;
  }

  /** Hands what was added to the operating system, where it outlives this process. */
  void commit() throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(pending.toByteArray());
    pending.reset();
    while (rest.hasRemaining()) {
      channel.write(rest);
    }
    written += rest.limit();
  }

  /** Makes what was committed outlive a power cut. Any thread may call it. */
  void sync() throws IOException {
    try {
      channel.force(false);
    } catch (ClosedChannelException ignored) {
      // Closing has seen to it.
    }
  }

  void close() throws IOException {
    sync();
    channel.close();
  }

  /** Cuts off what a failed write left, and closes the file. */
  void abandon() {
    try (channel) {
      channel.truncate(written);
    } catch (IOException ignored) {
      // The fault is known already, and a file with a torn tail still replays.
    }
  }
}
