package org.wayguard.tables;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes single values as text, the same in every locale. */
public final class Values {
  /** A double holds 15 decimal digits for certain; what follows is the noise of arithmetic. */
  private static final MathContext CERTAIN = new MathContext(15);

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private Values() {}

  /** The name of a constant in lower case with hyphens, such as {@code unknown-signer}. */
  public static String code(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The text with a space for each character that could steer a terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A value without its {@code Optional}; null for one that is absent or not finite. */
  static @Nullable Object present(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return present(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? present(optional.getAsDouble()) : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    return value instanceof Number number && !Double.isFinite(number.doubleValue()) ? null : value;
  }

  static boolean isNumber(@Nullable Object value) {
    return value instanceof Number || value instanceof Instant;
  }

  /** A value as one cell: a list of plain values joined by {@code separator}, the rest as JSON. */
  static String text(@Nullable Object wrapped, String separator) {
    Object value = present(wrapped);
    if (value == null) {
      return "";
    } else if (value instanceof Map<?, ?> map) {
      return map.isEmpty() ? "" : JsonRows.toJson(map);
    } else if (value instanceof Collection<?> list) {
      return list.stream().anyMatch(item -> item instanceof Map || item instanceof Collection)
          ? JsonRows.toJson(list)
          : list.stream().map(item -> text(item, separator)).collect(Collectors.joining(separator));
    }
    return scalar(value);
  }

  static String scalar(Object value) {
    if (value instanceof Double number) {
      return decimal(NumberOutput.toString(number + 0.0, true));
    } else if (value instanceof Float number) {
      return decimal(NumberOutput.toString(number + 0f, true));
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof Instant time) {
      return withFraction(
          BigDecimal.valueOf(time.getEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9)));
    }
    return value instanceof Enum<?> constant ? code(constant) : value.toString();
  }

  private static String decimal(String shortest) {
    return shortest.length() <= CERTAIN.getPrecision() && shortest.indexOf('E') < 0
        ? shortest
        : withFraction(new BigDecimal(shortest, CERTAIN));
  }

  private static String withFraction(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return shortest.toPlainString() + (shortest.scale() > 0 ? "" : ".0");
  }
}
