package org.wayguard.api.station;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/**
 * The swappable services that decide now. Ask for a codec or the security daemon here on each use,
 * and keep no reference: two versions can be installed at once, and either can go.
 */
@ProviderType
public interface Parts {
  /** The deciding service of a type, if there is one. */
  <T> Optional<T> find(Class<T> type);

  /** The deciding service of a type, or an {@link IllegalStateException} that names it. */
  <T> T require(Class<T> type);

  /** The names of the stages that run, in their order. */
  List<String> stages();

  /** The columns of each stream that the applications publish. */
  Map<String, List<String>> streams();

  /**
   * Takes a bundle's stages and applications out of the line, until the station stops.
   *
   * @param bundle its name, such as {@code kalman-stage}, its symbolic name or a stage's name
   * @throws BadInputException if no such bundle has a stage
   */
  void leaveOut(String bundle) throws BadInputException;
}
