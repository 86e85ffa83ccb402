package org.wayguard.api.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/** Reads and changes settings, checked against each bundle's Metatype description. */
@ProviderType
public interface Settings {
  /**
   * A setting. A list is written with commas between its items.
   *
   * @param range the values that it takes, in words
   */
  record Setting(
      String name, String value, String defaultValue, String range, String description) {}

  /** Every setting, by name. */
  List<Setting> all();

  /**
   * Puts values in force, all or none, without storing them. It returns once the bundles use them.
   *
   * @throws BadInputException with the nearest valid name, or the range
   */
  void override(Map<String, String> values) throws BadInputException;

  /**
   * Splits each {@code PID.KEY=VALUE} at its first equals sign; of two for one name the later
   * counts.
   */
  static Map<String, String> assignments(List<String> texts) throws BadInputException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String text : texts) {
      int equals = text.indexOf('=');
      if (equals < 1) {
        throw new BadInputException("'" + text + "' is not of the form PID.KEY=VALUE");
      }
      values.put(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }
    return values;
  }
}
