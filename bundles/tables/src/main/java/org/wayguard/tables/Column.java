package org.wayguard.tables;

import java.util.Optional;

/**
 * A column that a reader wants. Letter case, spaces, hyphens and underscores in its name do not
 * matter.
 *
 * @param unit what its numbers must be in, such as {@code m/s}; a file that states another is
 *     refused
 */
public record Column(String name, boolean required, Optional<String> unit) {
  public static Column required(String name) {
    return new Column(name, true, Optional.empty());
  }

  public static Column optional(String name) {
    return new Column(name, false, Optional.empty());
  }

  /** This column with a unit: {@code s}, {@code m}, {@code m/s}, {@code m/s2}, {@code deg}… */
  public Column in(String symbol) {
    return new Column(name, required, Optional.of(symbol));
  }
}
