package org.wayguard.links;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a UDP socket's drop counter from Linux's socket tables. Elsewhere it stays at zero. */
final class UdpDrops {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int LOCAL_ADDRESS = 1;
  private static final int INODE = 9;
  private static final int DROPS = 12;

  private final String port;
  private final Set<String> ownSockets = new HashSet<>();
  private long counted;

  /** For the socket that this process has just bound to a port. */
  UdpDrops(int port) {
    this.port = String.format(Locale.ROOT, ":%04X", port);
    try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
      descriptors.forEach(this::note);
    } catch (IOException ignored) {
      // Not Linux: the kernel does not tell.
    }
  }

  long take() {
    long fresh = Math.max(0, read("udp") + read("udp6") - counted);
    counted += fresh;
    return fresh;
  }

  private void note(Path descriptor) {
    try {
      ownSockets.add(Files.readSymbolicLink(descriptor).toString());
    } catch (IOException ignored) {
      // Another thread has closed it meanwhile, so it is not ours.
    }
  }

  private long read(String table) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/net", table))) {
      return lines
          .filter(line -> line.contains(port))
          .map(line -> BLANKS.split(line.strip(), -1))
          .filter(row -> row.length > DROPS && row[LOCAL_ADDRESS].endsWith(port))
          .filter(row -> ownSockets.contains("socket:[" + row[INODE] + "]"))
          .mapToLong(row -> Long.parseLong(row[DROPS]))
          .sum();
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
  }
}
