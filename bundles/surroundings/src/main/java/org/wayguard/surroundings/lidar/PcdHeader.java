package org.wayguard.surroundings.lidar;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * The header of the Point Cloud Library's format, version 0.7 and those before it.
 *
 * @param axes the fields x, y and z
 * @param bytes of one point in binary data
 * @param values of one point in a line of text
 * @param encoding {@code ascii}, {@code binary} or {@code binary_compressed}
 * @param lines of the header
 * @param length of the header, in bytes
 */
record PcdHeader(
    List<Field> axes, long points, int bytes, int values, String encoding, int lines, int length) {
  /**
   * A coordinate.
   *
   * @param offset bytes before it in a binary point
   * @param column values before it in a line
   * @param size 4 or 8 bytes
   */
  record Field(int offset, int column, int size) {}

  static final int MAX_LENGTH = 16_384;
  private static final int MAX_COUNT = 10_000;
  private static final Pattern START =
      Pattern.compile("(?m)^(\u00ef\u00bb\u00bf)?\\s*(# \\.PCD|VERSION\\s+0?\\.\\d|FIELDS\\s+\\S)");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");

  static boolean starts(Bytes frame) {
    return START.matcher(head(frame)).find();
  }

  private static String head(Bytes frame) {
    return new String(
        frame.slice(0, Math.min(frame.length(), MAX_LENGTH)).toArray(),
        StandardCharsets.ISO_8859_1);
  }

  static PcdHeader read(Bytes frame) throws BadInputException {
    String head = head(frame);
    Map<String, List<String>> entries = new HashMap<>();
    int length = 0;
    int lines = 0;
    while (!entries.containsKey("DATA")) {
      int end = head.indexOf('\n', length);
      if (end < 0) {
        throw new BadInputException(
            head.indexOf("\rDATA", length) < 0
                ? "is truncated: its PCD header has no DATA line"
                : "its lines end in CR alone; save it with LF or CR LF");
      }
      List<String> words =
          WORD.matcher(head.substring(length, end)).results().map(word -> word.group()).toList();
      if (!words.isEmpty()) {
        entries.put(words.get(0).replace("\u00ef\u00bb\u00bf", ""), words.subList(1, words.size()));
      }
      length = end + 1;
      lines++;
    }
    List<String> names = entry(entries, "FIELDS", -1);
    List<String> sizes = entry(entries, "SIZE", names.size());
    List<String> types = entry(entries, "TYPE", names.size());
    entries.putIfAbsent("COUNT", Collections.nCopies(names.size(), "1"));
    List<String> counts = entry(entries, "COUNT", names.size());
    Map<String, Field> floats = new HashMap<>();
    int bytes = 0;
    int values = 0;
    for (int i = 0; i < names.size(); i++) {
      int size = (int) whole("SIZE", sizes.get(i), 8);
      int count = (int) whole("COUNT", counts.get(i), MAX_COUNT);
      if (types.get(i).equals("F") && (size == 4 || size == 8) && count == 1) {
        floats.put(names.get(i).toLowerCase(Locale.ROOT), new Field(bytes, values, size));
      }
      bytes += size * count;
      values += count;
    }
    List<Field> axes = Stream.of("x", "y", "z").map(floats::get).filter(Objects::nonNull).toList();
    if (axes.size() < 3) {
      throw new BadInputException("its PCD header needs the FIELDS x, y and z, of TYPE F");
    }
    String encoding = entry(entries, "DATA", 1).get(0).toLowerCase(Locale.ROOT);
    return new PcdHeader(axes, points(entries), bytes, values, encoding, lines, length);
  }

  private static long points(Map<String, List<String>> entries) throws BadInputException {
    if (entries.containsKey("POINTS")) {
      return whole("POINTS", entry(entries, "POINTS", 1).get(0), Long.MAX_VALUE);
    }
    entries.putIfAbsent("HEIGHT", List.of("1"));
    return whole("WIDTH", entry(entries, "WIDTH", 1).get(0), Integer.MAX_VALUE)
        * whole("HEIGHT", entry(entries, "HEIGHT", 1).get(0), Integer.MAX_VALUE);
  }

  /** The words of a line, of which there must be {@code count} unless that is negative. */
  private static List<String> entry(Map<String, List<String>> entries, String name, int count)
      throws BadInputException {
    List<String> words = entries.get(name);
    if (words == null) {
      throw new BadInputException("its PCD header has no " + name + " line");
    }
    if (count >= 0 && words.size() != count) {
      throw new BadInputException(
          "its PCD header's %s has %d values, and needs %d".formatted(name, words.size(), count));
    }
    return words;
  }

  private static long whole(String name, String word, long max) throws BadInputException {
    if (!WHOLE.matcher(word).matches() || Long.parseLong(word) > max) {
      throw new BadInputException("its PCD header's " + name + " is no whole number, or too large");
    }
    return Long.parseLong(word);
  }
}
