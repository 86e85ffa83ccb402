package org.wayguard.simulator.demo;

import java.util.Locale;

/**
 * What the bundles did about one expected outcome.
 *
 * @param seen whether they did as expected
 */
record Result(boolean seen, String text) {
  /** A result whose text is formatted as by {@link String#format}, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation's jar is not on the class path.
  static Result of(boolean seen, String format, Object... values) {
    return new Result(seen, String.format(Locale.ROOT, format, values));
  }
}
