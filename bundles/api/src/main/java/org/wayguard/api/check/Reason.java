package org.wayguard.api.check;

import java.util.Locale;

/**
 * Why a message got its verdict.
 *
 * @param code stable, in lower case with hyphens, such as {@code too-fast}
 * @param detail for people: the figures, and the setting behind the limit
 */
public record Reason(String code, String detail) {
  /** A reason whose detail is formatted as by {@link String#format}, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The api depends on no annotation library.
  public static Reason of(String code, String format, Object... arguments) {
    return new Reason(code, String.format(Locale.ROOT, format, arguments));
  }
}
