package org.wayguard.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.wayguard.api.live.Home;

/** Copies the log into the home, in a bounded ring of files, for as long as it is open. */
final class HomeLog implements AutoCloseable {
  private static final int FILE_BYTES = 2_000_000;
  private static final int FILES = 5;

  private final FileHandler handler;

  HomeLog(Home home) throws IOException {
    Path folder = Files.createDirectories(home.folder().resolve("log"));
    handler =
        new FileHandler(
            folder.toString().replace("%", "%%") + "/wayguard-%g.log", FILE_BYTES, FILES, true);
    handler.setEncoding("UTF-8");
    handler.setFormatter(new SimpleFormatter());
    Logger.getLogger("").addHandler(handler);
  }

  @Override
  public void close() {
    Logger.getLogger("").removeHandler(handler);
    handler.close();
  }
}
