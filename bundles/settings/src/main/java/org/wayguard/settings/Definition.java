package org.wayguard.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.felix.metatype.AD;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;

/** One setting as Metatype describes it: what it takes, and how its text becomes a typed value. */
record Definition(String pid, String title, AD attribute) {
  /** Stands for a password wherever settings are shown. */
  static final String HIDDEN = "********";

  boolean isSecret() {
    return attribute.getType() == AttributeDefinition.PASSWORD;
  }

  String shown(String value) {
    return isSecret() && !value.isEmpty() ? HIDDEN : value;
  }

  String name() {
    return pid + "." + attribute.getID();
  }

  String description() {
    return Objects.requireNonNullElse(attribute.getDescription(), "");
  }

  String defaultText() {
    String[] values = attribute.getDefaultValue();
    return values == null
        ? ""
        : Arrays.stream(values).map(this::tidy).collect(Collectors.joining(","));
  }

  /** The values that it takes, in words. */
  String range() {
    String one = rangeOfOne();
    return isList() ? "a list with commas, each " + one : one;
  }

  Settings.Domain domain() {
    return new Settings.Domain(
        title, type(), isList(), bound(attribute.getMin()), bound(attribute.getMax()), choices());
  }

  private Settings.Type type() {
    if (isNumber()) {
      return isWhole() ? Settings.Type.WHOLE_NUMBER : Settings.Type.NUMBER;
    } else if (attribute.getType() == AttributeDefinition.BOOLEAN) {
      return Settings.Type.BOOLEAN;
    }
    return isSecret() ? Settings.Type.PASSWORD : Settings.Type.TEXT;
  }

  private OptionalDouble bound(@Nullable String text) {
    return text != null && isNumber()
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  /**
   * The value for Configuration Admin. The items of a list stay text, which Declarative Services
   * convert.
   */
  Object parse(String text) throws BadInputException {
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          name() + " cannot hold a line break or another control character");
    } else if (!isList()) {
      return parseOne(text.strip());
    }
    List<String> items = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      if (!item.isBlank()) {
        items.add(parseOne(item.strip()).toString());
      }
    }
    return items;
  }

  private boolean isList() {
    return attribute.getCardinality() != 0;
  }

  private boolean isWhole() {
    return attribute.getType() == AttributeDefinition.INTEGER
        || attribute.getType() == AttributeDefinition.LONG;
  }

  private boolean isNumber() {
    return isWhole()
        || attribute.getType() == AttributeDefinition.DOUBLE
        || attribute.getType() == AttributeDefinition.FLOAT;
  }

  private List<String> choices() {
    if (attribute.getType() == AttributeDefinition.BOOLEAN) {
      return List.of("true", "false");
    }
    return attribute.getOptionValues() == null ? List.of() : List.of(attribute.getOptionValues());
  }

  private String rangeOfOne() {
    if (!choices().isEmpty()) {
      return "one of " + String.join(", ", choices());
    } else if (!isNumber()) {
      return "any text";
    }
    return (isWhole() ? "a whole number" : "a number")
        + (attribute.getMin() == null ? "" : " from " + attribute.getMin())
        + (attribute.getMax() == null ? "" : " up to " + attribute.getMax());
  }

  private Object parseOne(String text) throws BadInputException {
    if (!choices().isEmpty()) {
      return choices().stream()
          .filter(text::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(() -> refusal(text));
    } else if (!isNumber()) {
      return text;
    }
    try {
      BigDecimal number = new BigDecimal(text);
      if (!Double.isFinite(number.doubleValue())
          || (attribute.getMin() != null
              && number.compareTo(new BigDecimal(attribute.getMin())) < 0)
          || (attribute.getMax() != null
              && number.compareTo(new BigDecimal(attribute.getMax())) > 0)) {
        throw refusal(text);
      }
      return switch (attribute.getType()) {
        case AttributeDefinition.INTEGER -> Integer.valueOf(number.intValueExact());
        case AttributeDefinition.LONG -> Long.valueOf(number.longValueExact());
        default -> Double.valueOf(number.doubleValue());
      };
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(text);
    }
  }

  private String tidy(String value) {
    return isNumber() && value.endsWith(".0") ? value.substring(0, value.length() - 2) : value;
  }

  private BadInputException refusal(String text) {
    return new BadInputException(name() + " cannot be '" + text + "': it takes " + range());
  }
}
