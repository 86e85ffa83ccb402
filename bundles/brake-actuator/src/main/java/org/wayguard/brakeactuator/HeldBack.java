package org.wayguard.brakeactuator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.vehicle.CanFrame;

/** The ids of the vehicle's own acceleration requests. */
record HeldBack(Set<Integer> standard, Set<Integer> extended) {
  private static final Pattern ID = Pattern.compile("(?:0[xX])?([0-9a-fA-F]{1,8})");
  private static final int MAX_STANDARD = 0x7ff;
  private static final long MAX_EXTENDED = 0x1fff_ffff;

  /** As with candump, an id of more than three digits is extended. */
  static HeldBack parse(List<String> items, boolean gateway) throws BadInputException {
    Set<Integer> standard = new HashSet<>();
    Set<Integer> extended = new HashSet<>();
    for (String item : items.stream().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      Matcher id = ID.matcher(item);
      int digits = id.matches() ? id.group(1).length() : 0;
      long value = digits == 0 ? Long.MAX_VALUE : Long.parseLong(id.group(1), 16);
      if (digits == 8 && value <= MAX_EXTENDED) {
        extended.add((int) value);
      } else if (digits <= 3 && value <= MAX_STANDARD) {
        standard.add((int) value);
      } else {
        throw new BadInputException(
            "brake.heldBack: '"
                + item
                + "' is no CAN id; give three hexadecimal digits up to 7FF, or eight up to 1FFFFFFF");
      }
    }
    if (gateway && standard.isEmpty() && extended.isEmpty()) {
      throw new BadInputException(
          "brake.gateway needs brake.heldBack, the ids of the vehicle's own acceleration requests");
    }
    return new HeldBack(Set.copyOf(standard), Set.copyOf(extended));
  }

  boolean has(CanFrame frame) {
    return (frame.extended() ? extended : standard).contains(frame.id());
  }
}
