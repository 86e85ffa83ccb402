package org.wayguard.surroundings.lidar;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.surroundings.sensor.Payload;
import org.wayguard.tables.MemoryBudget;

/** The points of a PCD file, in each of its three encodings. */
final class PcdFile {
  private static final int MAX_NUMBER = 64;

  private PcdFile() {}

  static Cloud read(Bytes frame) throws BadInputException {
    PcdHeader header = PcdHeader.read(frame);
    Cloud cloud = new Cloud(header.points());
    Bytes data = frame.slice(header.length());
    switch (header.encoding()) {
      case "ascii" -> readText(header, data.toArray(), cloud);
      case "binary" -> readBinary(header, data, false, cloud);
      case "binary_compressed" -> readBinary(header, unpack(header, data), true, cloud);
      default ->
          throw new BadInputException(
              "line " + header.lines() + ": DATA must be ascii, binary or binary_compressed");
    }
    return cloud;
  }

  /** Compressed data holds all values of one field before those of the next. */
  private static void readBinary(PcdHeader header, Bytes bytes, boolean byField, Cloud cloud)
      throws BadInputException {
    int points = (int) header.points();
    if (bytes.length() / header.bytes() < points) {
      throw truncated(header, bytes.length() / header.bytes());
    }
    // The library pads its files with zeros; anything else would be points that go unseen.
    for (int at = points * header.bytes(); at < bytes.length(); at++) {
      if (bytes.u8(at) != 0 && !Character.isWhitespace(bytes.u8(at))) {
        throw surplus(header);
      }
    }
    ByteBuffer data = bytes.asBuffer().order(ByteOrder.LITTLE_ENDIAN);
    float[] point = new float[3];
    for (int i = 0; i < points; i++) {
      for (int axis = 0; axis < 3; axis++) {
        PcdHeader.Field field = header.axes().get(axis);
        int at =
            byField
                ? field.offset() * points + i * field.size()
                : i * header.bytes() + field.offset();
        point[axis] = field.size() == 4 ? data.getFloat(at) : (float) data.getDouble(at);
      }
      cloud.add(point[0], point[1], point[2]);
    }
  }

  /** Two 32-bit sizes, packed and unpacked, then LZF. */
  private static Bytes unpack(PcdHeader header, Bytes data) throws BadInputException {
    ByteBuffer sizes = data.asBuffer().order(ByteOrder.LITTLE_ENDIAN);
    if (data.length() < 8 || Integer.toUnsignedLong(sizes.getInt(0)) > data.length() - 8) {
      throw new BadInputException("is truncated: its compressed points are cut off");
    }
    long size = header.points() * header.bytes();
    if (size > Payload.MAX_BYTES) {
      throw new BadInputException("is too large: its points take " + size + " bytes, unpacked");
    }
    MemoryBudget.require(2 * size, BadInputException::new);
    return Lzf.unpack(data.slice(8, 8 + sizes.getInt(0)).toArray(), (int) size);
  }

  private static void readText(PcdHeader header, byte[] text, Cloud cloud)
      throws BadInputException {
    int[] axisOf = new int[header.values()];
    Arrays.fill(axisOf, -1);
    for (int axis = 0; axis < 3; axis++) {
      axisOf[header.axes().get(axis).column()] = axis;
    }
    float[] point = new float[3];
    int points = 0;
    for (int at = 0, line = header.lines() + 1; at < text.length; at++, line++) {
      int values = 0;
      for (; at < text.length && text[at] != '\n'; at++) {
        if (!isBlank(text[at])) {
          int start = at;
          while (at + 1 < text.length && !isBlank(text[at + 1])) {
            at++;
          }
          if (values < axisOf.length && axisOf[values] >= 0) {
            point[axisOf[values]] = number(text, start, at + 1, line);
          }
          values++;
        }
      }
      if (values == axisOf.length) {
        if (++points > header.points()) {
          throw surplus(header);
        }
        cloud.add(point[0], point[1], point[2]);
      } else if (values > 0 && at < text.length) {
        throw new BadInputException(
            "line %d: has %d values, and needs %d".formatted(line, values, axisOf.length));
      }
    }
    if (points < header.points()) {
      throw truncated(header, points);
    }
  }

  private static boolean isBlank(byte octet) {
    return octet >= 0 && octet <= ' ';
  }

  private static float number(byte[] text, int from, int to, int line) throws BadInputException {
    String word =
        new String(text, from, Math.min(to - from, MAX_NUMBER), StandardCharsets.ISO_8859_1);
    if (Character.isLetter(word.charAt(word.length() - 1))
        && word.matches("(?i)[+-]?(nan|inf|infinity)")) {
      return Float.NaN;
    }
    try {
      return Float.parseFloat(word);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          (to == text.length ? "is truncated in line " + line : "line " + line)
              + ": a coordinate is no number, such as -1.25 or nan",
          e);
    }
  }

  private static BadInputException truncated(PcdHeader header, int points) {
    return new BadInputException(
        "is truncated: it ends after %d of its %d points".formatted(points, header.points()));
  }

  private static BadInputException surplus(PcdHeader header) {
    return new BadInputException(
        "holds more than the " + header.points() + " points that its header states");
  }
}
