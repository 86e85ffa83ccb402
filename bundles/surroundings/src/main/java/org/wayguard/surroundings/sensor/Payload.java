package org.wayguard.surroundings.sensor;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.MemoryBudget;

/**
 * A frame as a file or a message holds it.
 *
 * @param time from its first line, if that is {@code #time=SECONDS}
 * @param frame unpacked, and without that line
 */
public record Payload(Optional<Instant> time, Bytes frame) {
  /** Four million KITTI points; a 128-beam lidar gives half a million. */
  public static final int MAX_BYTES = 64 << 20;

  private static final Bytes TIME = Bytes.of("#time=".getBytes(StandardCharsets.US_ASCII));
  private static final Bytes GZIP = Bytes.fromHex("1f8b");
  private static final Pattern TIME_LINE =
      Pattern.compile("#time=(\\d{1,11}(?:\\.\\d{1,12})?)\r?\n");
  private static final int MAX_LINE = 40;

  /** How often a frame is held at once, on its way to a detector. */
  private static final int COPIES = 3;

  /** Reads a message, under a name for errors. */
  public static Payload of(String name, Bytes message) throws BadInputException {
    return split(name, unpacked(name, message));
  }

  public static Payload read(Path path) throws BadInputException {
    try (InputFile file = InputFile.open(path, warning -> {})) {
      return read(file);
    }
  }

  /** Reads a file to its end. Its one warning is of a cut, which is refused here. */
  public static Payload read(InputFile file) throws BadInputException {
    return split(file.name(), whole(file));
  }

  private static Payload split(String name, Bytes content) throws BadInputException {
    if (!head(content, TIME.length()).equals(TIME)) {
      return new Payload(Optional.empty(), content);
    }
    Matcher line =
        TIME_LINE.matcher(
            new String(head(content, MAX_LINE).toArray(), StandardCharsets.ISO_8859_1));
    if (!line.lookingAt()) {
      throw new BadInputException(name + ": line 1: #time= takes Unix seconds and a line end");
    }
    Instant time = Seconds.toInstant(Double.parseDouble(line.group(1)));
    Bytes frame = content.slice(line.end());
    // A camera's picture without boxes is empty.
    return new Payload(Optional.of(time), frame.length() == 0 ? frame : unpacked(name, frame));
  }

  /**
   * Megabytes that cannot be gzip are not copied; their start is enough to refuse a foreign format.
   */
  private static Bytes unpacked(String name, Bytes content) throws BadInputException {
    boolean plain = content.length() <= MAX_BYTES && !head(content, 2).equals(GZIP);
    try (InputFile file = open(name, plain ? head(content, MAX_LINE) : content)) {
      return plain ? content : whole(file);
    }
  }

  private static Bytes head(Bytes content, int count) {
    return content.slice(0, Math.min(count, content.length()));
  }

  private static InputFile open(String name, Bytes content) throws BadInputException {

    return InputFile.of(name, new ByteArrayInputStream(content.toArray()), warning -> {});
  }

  private static Bytes whole(InputFile file) throws BadInputException {
    Bytes content = MemoryBudget.read(file, MAX_BYTES + 1, COPIES);
    if (content.length() > MAX_BYTES) {
      throw file.fault("is too large: one frame may have " + (MAX_BYTES >> 20) + " MiB, unpacked");
    }
    if (file.cutShort()) {
      throw file.fault("is truncated: the gzip data is cut off");
    }
    return content;
  }
}
