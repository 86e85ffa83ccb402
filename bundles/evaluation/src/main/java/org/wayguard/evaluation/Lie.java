package org.wayguard.evaluation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.Values;

/** The ways in which a sender can be made to lie. docs/evaluation.md has the figures of each. */
enum Lie {
  NONE,
  CONSTANT_POSITION,
  OFFSET_JUMP,
  RANDOM_POSITION,
  RANDOM_OFFSET,
  CONSTANT_SPEED,
  RANDOM_SPEED,
  SPEED_OFFSET,
  SUDDEN_STOP,
  REVERSED_HEADING,
  REPLAY,
  FLOODING,
  SYBIL;

  /** The lies of these names; {@code all} stands for every one. */
  static List<Lie> named(List<String> names) throws BadInputException {
    Set<Lie> lies = new LinkedHashSet<>();
    for (String name : names) {
      List<Lie> found =
          Stream.of(values())
              .filter(lie -> name.equals("all") || Values.code(lie).equals(name))
              .toList();
      if (found.isEmpty()) {
        throw new BadInputException(
            "there is no lie '"
                + name
                + "'; the lies are all, "
                + Stream.of(values()).map(Values::code).collect(Collectors.joining(", ")));
      }
      lies.addAll(found);
    }
    return List.copyOf(lies);
  }
}
