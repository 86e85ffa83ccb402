package org.wayguard.api.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;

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

  /** What a single value is. */
  enum Type {
    TEXT,
    PASSWORD,
    NUMBER,
    WHOLE_NUMBER,
    BOOLEAN
  }

  /**
   * A setting's range, as a form needs it.
   *
   * @param title of all the settings of its PID, for people
   * @param choices empty where the value is free
   */
  record Domain(
      String title,
      Type type,
      boolean list,
      OptionalDouble min,
      OptionalDouble max,
      List<String> choices) {
    public Domain {
      choices = List.copyOf(choices);
    }
  }

  /** Every setting, by name. */
  List<Setting> all();

  /** The domain of each of {@link #all}, by name. */
  Map<String, Domain> domains();

  /** The values in force that somebody has set, without passwords. */
  Map<String, String> changed();

  /**
   * Puts a recording's {@link #changed} values in force, below any overrides and in place of the
   * last recording's. Those that no installed bundle knows are passed over.
   */
  void adopt(Map<String, String> recorded) throws BadInputException;

  /**
   * Puts a home's stored values in force, below any overrides. A broken file gives the last good
   * ones.
   */
  void attach(Home home) throws BadInputException;

  /**
   * Hands the values in force to a bundle that has just been started.
   *
   * @throws BadInputException if one is out of the range that the bundle declares
   */
  void refresh() throws BadInputException;

  /**
   * Makes users' changes to some PIDs wait while a bundle starts, and refuses them if that takes
   * long. A component that hangs in its start cannot take a change, and the deciding thread would
   * wait for it.
   *
   * @return what ends the hold
   */
  Runnable hold(Predicate<String> pids);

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
