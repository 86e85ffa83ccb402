package org.wayguard.api.live;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/** Gives a command the home of a station that is not running. */
@ProviderType
public interface Homes {
  /** A locked home. */
  interface Lease extends AutoCloseable {
    Home home();

    @Override
    void close();
  }

  /**
   * Locks a home, and makes it where the folder is missing or empty.
   *
   * @throws BadInputException if it is locked already, or its format is newer than this program
   */
  Lease open(Path folder) throws BadInputException;
}
