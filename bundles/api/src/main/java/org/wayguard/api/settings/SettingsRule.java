package org.wayguard.api.settings;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.BadInputException;

/**
 * Register this as a service to refuse values that Metatype's ranges cannot, such as a malformed
 * address. It must need no running station, and change nothing.
 */
@ConsumerType
public interface SettingsRule {
  /** Among the values of a factory's instance: its whole PID, such as {@code vehicle~car1}. */
  String INSTANCE = "service.pid";

  /** Among the values once a home's settings are read, also before its station runs: its folder. */
  String HOME = "service.home";

  /** The PID. A factory's rule is asked about each of its instances that changes. */
  String pid();

  /**
   * Looks at the values that a change, a reset or a rollback would put in force.
   *
   * @param values of every key of the PID, defaults included, as text
   * @throws BadInputException with the setting's full name and what it takes
   */
  void check(Map<String, String> values) throws BadInputException;

  /** The folder in which a setting's relative path may lie, if it is known yet. */
  static Optional<Path> home(Map<String, String> values) {
    return Optional.ofNullable(values.get(HOME)).map(Path::of);
  }
}
