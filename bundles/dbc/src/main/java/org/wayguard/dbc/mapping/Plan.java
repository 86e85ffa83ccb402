package org.wayguard.dbc.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;

/**
 * Settings as text by key. Its errors name the setting.
 *
 * @param prefix what stands before a key in an error, such as {@code can.}
 */
public record Plan(String prefix, Map<String, String> values) {
  /** Makes sense of a setting, or of an item in it. */
  public interface Reading<T> {
    T of(String text) throws BadInputException;
  }

  /** A setting as it stands in {@code values}: a list's items have commas between them. */
  public static Map.Entry<String, String> entry(String key, String... items) {
    return Map.entry(key, String.join(",", items));
  }

  /** The message of a name, in the files that the key {@code dbc} names. */
  public DbcMessage message(List<Dbc> files, String name) throws BadInputException {
    if (files.isEmpty()) {
      throw new BadInputException("names a message, but " + prefix + "dbc names no file");
    }
    return Dbc.message(files, name);
  }

  String text(String key) {
    return values.getOrDefault(key, "").strip();
  }

  List<String> list(String key) {
    return Arrays.stream(text(key).split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  public <T> Optional<T> one(String key, Reading<T> reading) throws BadInputException {
    return text(key).isEmpty() ? Optional.empty() : Optional.of(read(key, text(key), reading));
  }

  public <T> List<T> each(String key, Reading<T> reading) throws BadInputException {
    List<T> all = new ArrayList<>();
    for (String item : list(key)) {
      all.add(read(key, item, reading));
    }
    return all;
  }

  private <T> T read(String key, String text, Reading<T> reading) throws BadInputException {
    try {
      return reading.of(text);
    } catch (BadInputException e) {
      throw new BadInputException(prefix + key + ": " + e.getMessage(), e);
    }
  }
}
