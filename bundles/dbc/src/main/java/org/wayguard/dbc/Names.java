package org.wayguard.dbc;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.wayguard.api.data.BadInputException;

/** Finds what a user has named, or says what they may have meant. */
final class Names {
  private Names() {}

  static <T> T find(String typed, List<T> known, Function<T, String> name, String refusal)
      throws BadInputException {
    for (T candidate : known) {
      if (name.apply(candidate).equals(typed)) {
        return candidate;
      }
    }
    Optional<String> nearest =
        known.stream().map(name).min(Comparator.comparingInt(other -> distance(typed, other)));
    throw new BadInputException(
        refusal + nearest.map(near -> "; the nearest is " + near).orElse(""));
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
  }
}
