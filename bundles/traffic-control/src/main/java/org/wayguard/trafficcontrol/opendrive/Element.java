package org.wayguard.trafficcontrol.opendrive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.Values;

/** An element of the map with the children that matter, and the place to name in an error. */
record Element(
    String name, Place place, Map<String, String> attributes, List<Element> children, String text) {
  /** Larger than any coordinate on Earth, and small enough for arithmetic to stay finite. */
  private static final double MAX_NUMBER = 1e30;

  private static final int MAX_SHOWN = 40;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");

  /**
   * @param owner the road or junction, such as {@code road 7: }, or nothing
   */
  record Place(String file, int line, String owner) {
    String say(String problem) {
      return file + ": line " + line + ": " + owner + problem;
    }
  }

  /** The elements at the end of a path of names, in the file's order. */
  List<Element> all(String... path) {
    List<Element> found = List.of(this);
    for (String step : path) {
      found =
          found.stream()
              .flatMap(e -> e.children.stream())
              .filter(e -> e.name.equals(step))
              .toList();
    }
    return found;
  }

  Optional<Element> first(String... path) {
    return all(path).stream().findFirst();
  }

  Optional<String> optional(String attribute) {
    return Optional.ofNullable(attributes.get(attribute))
        .map(String::strip)
        .filter(v -> !v.isEmpty());
  }

  String required(String attribute) throws BadInputException {
    String value = optional(attribute).orElseThrow(() -> fault("lacks the attribute " + attribute));
    if (value.indexOf('\ufffd') >= 0) {
      throw fault(attribute, "is not in the file's encoding; save the map as UTF-8");
    }
    return value;
  }

  double number(String attribute) throws BadInputException {
    String value = required(attribute);
    if (!NUMBER.matcher(value).matches()) {
      throw fault(attribute, "is not a number");
    }
    // Adding zero turns -0 into 0, which would otherwise sort before it.
    double number = Double.parseDouble(value) + 0.0;
    if (Math.abs(number) > MAX_NUMBER) {
      throw fault(attribute, "is too large");
    }
    return number;
  }

  double metres(String attribute, long min, long max) throws BadInputException {
    double number = number(attribute);
    if (number < min || number > max) {
      throw fault(attribute, "is not from " + min + " to " + max + " m");
    }
    return number;
  }

  int whole(String attribute) throws BadInputException {
    double number = number(attribute);
    if (number != (int) number) {
      throw fault(attribute, "is not a whole number");
    }
    return (int) number;
  }

  boolean flag(String attribute) throws BadInputException {
    return Set.of("true", "1").contains(choice(attribute, "false", "true", "0", "1"));
  }

  /** One of the options, in any letter case. The first is the default. */
  String choice(String attribute, String... options) throws BadInputException {
    String value = optional(attribute).orElse(options[0]);
    return Stream.of(options)
        .filter(value::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> fault(attribute, "is none of " + String.join(", ", options)));
  }

  BadInputException fault(String attribute, String problem) {
    return fault(
        attribute + "=\"" + shown(attributes.getOrDefault(attribute, "")) + "\" " + problem);
  }

  BadInputException fault(String problem) {
    return new BadInputException(say(problem));
  }

  String say(String problem) {
    return place.say("<" + name + "> " + problem);
  }

  /** Text from the file, made fit for a message of one line. */
  static String shown(String text) {
    return Values.printable(text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "…" : text);
  }
}
