package org.wayguard.digitallines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.DigitalLines;

/** The lines of a Linux machine. It loads no native code until a line is opened. */
@Component(immediate = true)
public final class Lines implements DigitalLines {
  private static final int MAX_WATCHDOGS = 32;

  private final Map<Path, Watchdog> watchdogs = new HashMap<>();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Home home;

  @Override
  public Output output(String text) throws BadInputException, IOException {
    LineAddress address = parse(text, true);
    return switch (address.kind()) {
      case GPIO -> new GpioLine(address.path(), address.offset(), true);
      case FILE -> new FileOutput(address.path());
      case WATCHDOG -> watchdog(address.path()).output();
    };
  }

  @Override
  public Input input(String text) throws BadInputException, IOException {
    LineAddress address = parse(text, false);
    return address.kind() == LineAddress.Kind.GPIO
        ? new GpioLine(address.path(), address.offset(), false)
        : FileInput.open(address.path());
  }

  @Override
  public void check(String text, boolean output) throws BadInputException {
    parse(text, output);
  }

  private LineAddress parse(String text, boolean output) throws BadInputException {
    return LineAddress.parse(text, output, Optional.ofNullable(home).map(Home::folder));
  }

  private synchronized Watchdog watchdog(Path path) throws IOException {
    if (watchdogs.size() == MAX_WATCHDOGS && !watchdogs.containsKey(path)) {
      throw new IOException(
          path + ": " + MAX_WATCHDOGS + " watchdogs have been named already; restart the station");
    }
    return watchdogs.computeIfAbsent(path, Watchdog::new);
  }
}
