package org.wayguard.testsupport;

import java.nio.file.Path;
import java.util.List;
import org.wayguard.api.live.Home;

/** A folder as a home, without a lock. */
public record PlainHome(Path folder, long id, List<Path> trust) implements Home {
  public static PlainHome of(Path folder) {
    return new PlainHome(folder, 1, List.of());
  }
}
