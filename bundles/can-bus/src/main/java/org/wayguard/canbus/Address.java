package org.wayguard.canbus;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;

/** Where a bus is to be found, in the forms of {@link CanBus}. */
sealed interface Address {
  Wire open(Clock clock, Folders folders) throws IOException;

  /** What to look at when no frame comes. */
  String silenceRemedy();

  record Device(String name) implements Address {
    /** Linux allows 15 characters. A name with a dot is far more often a file's. */
    private static final Pattern FORM = Pattern.compile("[\\w-]{1,15}");

    @Override
    public Wire open(Clock clock, Folders folders) throws IOException {
      try {
        return SocketCanWire.open(name, clock);
      } catch (LinkageError e) {
        throw new IOException(
            "SocketCAN needs Linux on x86-64, aarch64 or armv7, and a temporary folder that allows programs; elsewhere use udp:HOST:PORT ("
                + e
                + ")",
            e);
      }
    }

    @Override
    public String silenceRemedy() {
      return "check the ignition, the wiring, and the bit rate in 'ip -details link show "
          + name
          + "'";
    }
  }

  record Udp(InetSocketAddress local, Optional<InetSocketAddress> peer) implements Address {
    private static final Pattern END = Pattern.compile("([\\w.-]+|\\[[\\w:.%]+\\]):(\\d{1,5})");

    @Override
    public Wire open(Clock clock, Folders folders) throws IOException {
      return CannelloniWire.open(this, clock);
    }

    @Override
    public String silenceRemedy() {
      return "check that cannelloni runs, and that its -R and -r name this host and port";
    }

    private static InetSocketAddress end(String text, int leastPort) throws BadInputException {
      Matcher parts = END.matcher(text);
      int port = parts.matches() ? Integer.parseInt(parts.group(2)) : -1;
      if (port < leastPort || port > 0xffff) {
        throw new BadInputException("'" + text + "' is not HOST:PORT, such as 127.0.0.1:20000");
      }
      return InetSocketAddress.createUnresolved(parts.group(1), port);
    }
  }

  record Recording(String path) implements Address {
    @Override
    public Wire open(Clock clock, Folders folders) throws IOException {
      return LogWire.open(folders.resolve(path), clock);
    }

    @Override
    public String silenceRemedy() {
      return "the log has a gap here";
    }
  }

  static Address parse(String text) throws BadInputException {
    if (text.startsWith("udp:")) {
      String[] ends = text.substring("udp:".length()).split("/", 2);
      return new Udp(
          Udp.end(ends[0], 0),
          ends.length == 1 ? Optional.empty() : Optional.of(Udp.end(ends[1], 1)));
    } else if (text.startsWith("file:") && text.length() > "file:".length()) {
      return new Recording(text.substring("file:".length()));
    } else if (Device.FORM.matcher(text).matches()) {
      return new Device(text);
    }
    throw new BadInputException(
        "'"
            + text
            + "' is no CAN address: give an interface such as can0, udp:HOST:PORT, udp:HOST:PORT/PEER:PORT or file:PATH");
  }
}
