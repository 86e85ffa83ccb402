package org.wayguard.settings;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The PID of one instance of a factory configuration, written as OSGi does: {@code vehicle~car1}.
 */
record FactoryPid(String factory, String name) {
  /** Stands for any instance's name where settings are listed. */
  static final String TEMPLATE = "NAME";

  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]{1,64}");

  static Optional<FactoryPid> of(String pid) {
    int tilde = pid.indexOf('~');
    return tilde < 0
        ? Optional.empty()
        : Optional.of(new FactoryPid(pid.substring(0, tilde), pid.substring(tilde + 1)));
  }

  /** The PID under which the catalogue holds a PID's definitions. */
  static String describedAs(String pid) {
    return of(pid).map(instance -> instance.factory + "~" + TEMPLATE).orElse(pid);
  }

  boolean isWellNamed() {
    return NAME.matcher(name).matches() && !name.equals(TEMPLATE);
  }
}
