package org.wayguard.deployer;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.time.Clock;

/**
 * The folder {@code deploy}. A jar is claimed by a rename before anything is done with it, so that
 * it is acted on once, even if it brings the process down.
 */
final class Inbox {
  static final String FOLDER = "deploy";

  private static final System.Logger LOG = System.getLogger(Inbox.class.getName());
  private static final String CLAIMED = ".claimed-";

  /** What jars are handed to. */
  interface Swap {
    void swap(Path jar, String label) throws BadInputException, IOException;
  }

  /** A file as it has looked since a monotonic time. */
  private record Sighting(long size, FileTime modified, long since) {}

  private final Path folder;
  private final RefusedJars refused;
  private final Swap swap;
  private final Clock clock;
  private final DoubleSupplier patience;
  private final Map<Path, Sighting> seen = new HashMap<>();
  private boolean failing;

  /** The {@code patience} gives the seconds for which an incomplete jar may lie unchanged. */
  Inbox(Path home, Swap swap, Clock clock, DoubleSupplier patience) {
    folder = home.resolve(FOLDER);
    refused = new RefusedJars(home);
    this.swap = swap;
    this.clock = clock;
    this.patience = patience;
  }

  /**
   * Settles the jar that the last run had in hand, and takes those that have come since.
   *
   * @param decides whether a jar's content is that of a bundle which decides
   */
  void open(Predicate<byte[]> decides) {
    try {
      for (Path file : Folders.list(Files.createDirectories(folder))) {
        String name = Folders.nameOf(file);
        if (name.startsWith(CLAIMED)) {
          settle(file, name.substring(CLAIMED.length()), decides);
        }
      }
    } catch (IOException e) {
      LOG.log(Level.WARNING, folder + ": cannot be tidied: " + e);
    }
    poll();
    poll();
  }

  /** Takes each jar that is whole and has not changed since the last call, oldest first. */
  void poll() {
    Optional<IOException> fault = Optional.empty();
    try {
      List<Path> jars = jars();
      seen.keySet().retainAll(jars);
      for (Path jar : jars) {
        try {
          if (isReady(jar)) {
            take(jar);
          }
        } catch (NoSuchFileException takenBack) {
          seen.remove(jar);
        } catch (IOException e) {
          fault = Optional.of(e);
        }
      }
    } catch (IOException e) {
      fault = Optional.of(e);
    }
    if (fault.isPresent() != failing) {
      failing = fault.isPresent();
      LOG.log(
          Level.WARNING,
          folder + fault.map(e -> ": does not work as an inbox: " + e).orElse(": works again"));
    }
  }

  private List<Path> jars() throws IOException {
    Map<Path, Long> modified = new LinkedHashMap<>();
    for (Path file : Folders.list(folder)) {
      if (Folders.nameOf(file).matches("(?is)[^.].*\\.jar") && Files.isRegularFile(file)) {
        modified.put(file, file.toFile().lastModified());
      }
    }
    return modified.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean isReady(Path jar) throws IOException {
    BasicFileAttributes now = Files.readAttributes(jar, BasicFileAttributes.class);
    Sighting before = seen.get(jar);
    if (before == null
        || before.size() != now.size()
        || !before.modified().equals(now.lastModifiedTime())) {
      seen.put(jar, new Sighting(now.size(), now.lastModifiedTime(), clock.monotonicNanos()));
      return false;
    }
    return isWhole(jar)
        || (clock.monotonicNanos() - before.since()) / 1e9 >= patience.getAsDouble();
  }

  /** An archive's directory comes last, so one that opens has been written to its end. */
  private static boolean isWhole(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void take(Path jar) throws IOException {
    String name = Folders.nameOf(jar);
    Path claimed =
        Files.move(jar, jar.resolveSibling(CLAIMED + name), StandardCopyOption.ATOMIC_MOVE);
    seen.remove(jar);
    try {
      swap.swap(claimed, FOLDER + "/" + name);
    } catch (BadInputException | IOException | RuntimeException e) {
      refused.move(
          claimed,
          name,
          e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString());
      return;
    }
    Files.delete(claimed);
  }

  private void settle(Path claimed, String name, Predicate<byte[]> decides) throws IOException {
    String reason = "the station stopped before this jar decided; drop it again to retry";
    try {
      if (decides.test(BundleJar.bytesOf(claimed))) {
        Files.delete(claimed);
        return;
      }
    } catch (BadInputException e) {
      reason = String.valueOf(e.getMessage());
    }
    refused.move(claimed, name, FOLDER + "/" + name + ": " + reason);
    LOG.log(Level.WARNING, folder.resolve(name) + ": " + reason);
  }
}
