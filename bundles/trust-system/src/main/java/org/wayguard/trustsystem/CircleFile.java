package org.wayguard.trustsystem;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.wayguard.tables.DurableFile;

/**
 * The circles on disk: a header with the version, then records that are only ever appended, each
 * with its own checksum. A later record of a circle replaces an earlier one.
 */
final class CircleFile {
  private static final System.Logger LOG = System.getLogger(CircleFile.class.getName());
  private static final byte[] HEADER = "wayguard-env v1\n".getBytes(StandardCharsets.US_ASCII);
  private static final int RECORD = Circles.ENTRY_BYTES + Integer.BYTES;

  private final Path file;

  /** Interned, and so the same object in two versions of this bundle, which overlap in a swap. */
  private final Object turn;

  CircleFile(Path file) {
    this.file = file;
    turn = file.toAbsolutePath().toString().intern();
  }

  /**
   * Skips damaged records. A file of another kind or version is moved aside, and counts as empty.
   */
  Circles read(int limit) throws IOException {
    synchronized (turn) {
      Circles circles = new Circles();
      if (!Files.exists(file)) {
        return circles;
      }
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        if (!Arrays.equals(in.readNBytes(HEADER.length), HEADER)) {
          Path aside = file.resolveSibling(file.getFileName() + ".unreadable");
          Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
          LOG.log(
              Level.WARNING,
              file + " is no environment store of version 1; it is kept as " + aside);
          return circles;
        }
        for (byte[] record = in.readNBytes(RECORD);
            record.length == RECORD;
            record = in.readNBytes(RECORD)) {
          ByteBuffer fields = ByteBuffer.wrap(record);
          if (fields.getInt(Circles.ENTRY_BYTES) == checksum(record, 0)) {
            circles.put(fields.getLong(), fields.getFloat(), limit);
          }
        }
      }
      return circles;
    }
  }

  /** Adds circles. Once the file has twice as many records as {@code limit}, it is written anew. */
  void append(Circles more, int limit) throws IOException {
    synchronized (turn) {
      if (!Files.exists(file)) {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        DurableFile.replace(file, HEADER);
      }
      long records;
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        records = Math.max(0, channel.size() - HEADER.length) / RECORD;
        // Over whatever a crash has left of a last record.
        channel.position(HEADER.length + records * RECORD);
        for (ByteBuffer rest = encode(new byte[0], more); rest.hasRemaining(); ) {
          channel.write(rest);
        }
      }
      if (records + more.size() > 2L * limit) {
        DurableFile.replace(file, encode(HEADER, read(limit)).array());
      }
    }
  }

  private static ByteBuffer encode(byte[] start, Circles circles) {
    byte[] bytes = new byte[start.length + circles.size() * RECORD];
    ByteBuffer buffer = ByteBuffer.wrap(bytes).put(start);
    circles.forEach(
        (key, pdop) -> {
          int from = buffer.position();
          buffer.putLong(key).putFloat(pdop).putInt(checksum(bytes, from));
        });
    return buffer.flip();
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, Circles.ENTRY_BYTES);
    return (int) crc.getValue();
  }
}
