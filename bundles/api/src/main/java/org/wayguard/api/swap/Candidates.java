package org.wayguard.api.swap;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/** Puts a jar into the shadow of this process's replays. */
@ProviderType
public interface Candidates {
  /** A jar that runs in the shadow. */
  @ProviderType
  interface Candidate {
    /** Its symbolic name and version. */
    String name();

    ShadowReport report();

    /** Makes it decide in this process from now on, in place of any other version of its bundle. */
    void promote() throws BadInputException;
  }

  /**
   * Checks, installs and starts a jar.
   *
   * @param trust the files and folders that hold the trusted bundle signers
   */
  Candidate shadow(Path jar, List<Path> trust, boolean allowUnsigned) throws BadInputException;
}
