package org.wayguard.api.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The folder that holds all of a station's state, locked for one process. It is registered before
 * {@link Intake} and withdrawn after it, so whatever listens is there for every frame.
 */
@ProviderType
public interface Home {
  Path folder();

  /** A number that names this station in topics and logs. It never changes and is never sent. */
  long id();

  /** The files and folders that hold what the station trusts. */
  List<Path> trust();

  /**
   * Where a path in a setting leads. A relative one is in the working folder if the file is there,
   * and else in the home, if there is one.
   */
  static Path locate(Path typed, Optional<Path> home) {
    return Files.exists(typed) || home.isEmpty()
        ? typed.toAbsolutePath()
        : home.get().resolve(typed);
  }
}
