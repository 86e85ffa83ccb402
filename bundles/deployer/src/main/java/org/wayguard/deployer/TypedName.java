package org.wayguard.deployer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.BundleName;

/** Finds the symbolic name that a user means. */
final class TypedName {
  private TypedName() {}

  static Optional<String> among(Set<String> names, String typed) throws BadInputException {
    List<String> found =
        names.contains(typed)
            ? List.of(typed)
            : names.stream().filter(name -> BundleName.matches(name, typed)).toList();
    if (found.size() > 1) {
      throw new BadInputException("that may be " + String.join(" or ", found));
    }
    return found.stream().findFirst();
  }
}
