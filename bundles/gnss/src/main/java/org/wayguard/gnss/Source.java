package org.wayguard.gnss;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.live.Home;
import org.wayguard.api.time.Clock;

/** Where positions come from: the value of {@code gnss.source}. */
sealed interface Source {
  /** No position. */
  record Off() implements Source {}

  /** A station that does not move. */
  record Fixed(Motion motion) implements Source {}

  /** A source that sends lines. */
  sealed interface Talker extends Source {
    Connection connection(Path home, Clock clock);

    default Protocol protocol(Consumer<String> faults) {
      return Protocol.nmea(faults);
    }
  }

  /** gpsd, or a server of plain NMEA. */
  record Server(String host, int port, boolean gpsd) implements Talker {
    @Override
    public Connection connection(Path home, Clock clock) {
      return new TcpConnection(host, port, gpsd ? GpsdProtocol.WATCH : "");
    }

    @Override
    public Protocol protocol(Consumer<String> faults) {
      return gpsd ? new GpsdProtocol(faults) : Protocol.nmea(faults);
    }
  }

  /** NMEA from a serial device. */
  record Serial(Path device, int baudRate) implements Talker {
    @Override
    public Connection connection(Path home, Clock clock) {
      return new SerialConnection(Home.locate(device, Optional.of(home)), baudRate);
    }
  }

  /** NMEA from a file. */
  record Log(Path file) implements Talker {
    @Override
    public Connection connection(Path home, Clock clock) {
      return new Playback(Home.locate(file, Optional.of(home)), clock);
    }
  }

  static Source parse(String text, int baudRate) throws BadInputException {
    int colon = text.indexOf(':');
    String rest = text.substring(colon + 1);
    try {
      return switch (text.substring(0, colon + 1)) {
        case "gpsd:" -> server(text, true);
        case "tcp:" -> server(text, false);
        case "serial:" -> new Serial(path(rest), baudRate);
        case "file:" -> new Log(path(rest));
        case "fixed:" -> fixed(rest);
        default -> {
          if (!text.equals("off") && !text.isEmpty()) {
            throw new IllegalArgumentException();
          }
          yield new Off();
        }
      };
    } catch (IllegalArgumentException | URISyntaxException e) {
      throw new BadInputException(
          "gnss.source: '" + text + "' is not one of " + GnssSettings.SOURCES, e);
    }
  }

  private static Source server(String text, boolean gpsd) throws URISyntaxException {
    URI address = new URI(text);
    int port = gpsd && address.getPort() < 0 ? 2947 : address.getPort();
    if (address.getHost() == null || address.getPath().length() > 1 || port < 1 || port > 0xffff) {
      throw new URISyntaxException(text, "no host and port");
    }
    return new Server(address.getHost(), port, gpsd);
  }

  private static Path path(String text) {
    if (text.isBlank()) {
      throw new InvalidPathException(text, "empty");
    }
    return Path.of(text);
  }

  private static Source fixed(String text) {
    double[] numbers = Stream.of(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    if (numbers.length < 2
        || numbers.length > 4
        || !Arrays.stream(numbers).allMatch(Double::isFinite)
        || (numbers.length > 2 && (numbers[2] < 0 || numbers[2] > 360))) {
      throw new IllegalArgumentException();
    }
    Motion motion = Motion.UNKNOWN.withPosition(new Position(numbers[0], numbers[1])).withSpeed(0);
    motion = numbers.length > 2 ? motion.withHeading(Angles.heading(numbers[2])) : motion;
    return new Fixed(numbers.length > 3 ? motion.withAltitude(numbers[3]) : motion);
  }
}
