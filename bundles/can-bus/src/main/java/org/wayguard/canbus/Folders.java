package org.wayguard.canbus;

import java.nio.file.Path;
import java.util.Optional;
import org.wayguard.api.live.Home;
import org.wayguard.tables.SettingFile;

/**
 * Where a relative path in the settings leads: to the working folder if the file is there, else to
 * the home.
 */
record Folders(Optional<Path> home) {
  Path resolve(String path) {
    return Home.locate(Path.of(path), home);
  }

  /** False for a file that may lie in a home which is not known yet. */
  boolean canFind(String path) {
    return new SettingFile("can", path, home).findable();
  }
}
