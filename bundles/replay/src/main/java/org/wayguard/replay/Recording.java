package org.wayguard.replay;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.trafficfiles.TrafficFile;

/** An open file of traffic. */
record Recording(InputFile file, TrafficFile traffic) implements AutoCloseable {
  static Recording open(Path path, Terminal terminal, Consumer<String> warnings)
      throws BadInputException {
    InputFile file = InputFile.open(path, terminal, warnings);
    try {
      return new Recording(file, TrafficFile.open(file));
    } catch (BadInputException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
