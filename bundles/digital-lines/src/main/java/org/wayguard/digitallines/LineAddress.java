package org.wayguard.digitallines;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;

/**
 * Where a line is.
 *
 * @param offset of a GPIO line on its chip
 */
record LineAddress(Kind kind, Path path, int offset) {
  enum Kind {
    GPIO,
    FILE,
    WATCHDOG
  }

  private static final Pattern GPIO = Pattern.compile("gpio:([^\\x00]+):([0-9]{1,5})");
  private static final Pattern OTHER = Pattern.compile("(file|watchdog):([^\\x00]+)");

  /** A chip or a watchdog without a folder is in /dev. */
  static LineAddress parse(String text, boolean output, Optional<Path> home)
      throws BadInputException {
    Matcher gpio = GPIO.matcher(text);
    Matcher other = OTHER.matcher(text);
    if (gpio.matches()) {
      return new LineAddress(
          Kind.GPIO, Path.of("/dev").resolve(gpio.group(1)), Integer.parseInt(gpio.group(2)));
    } else if (other.matches() && other.group(1).equals("file")) {
      return new LineAddress(Kind.FILE, Home.locate(Path.of(other.group(2)), home), 0);
    } else if (other.matches() && output) {
      return new LineAddress(Kind.WATCHDOG, Path.of("/dev").resolve(other.group(2)).normalize(), 0);
    }
    throw new BadInputException(
        "'"
            + text
            + "' is not "
            + (output
                ? "gpio:CHIP:LINE, file:PATH or watchdog:DEVICE"
                : "gpio:CHIP:LINE or file:PATH"));
  }
}
