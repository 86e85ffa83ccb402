package org.wayguard.control;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Homes;
import org.wayguard.tables.DurableFile;

/** A home that this process has locked. */
final class HomeFolder implements Home, Homes.Lease {
  /** The version of the folder's layout, which covers every file in it that has none of its own. */
  static final int FORMAT = 1;

  private static final String DESCRIPTION = "home.properties";

  private final Path folder;
  private final List<Path> trust;
  private final HomeLock lock;
  private final long id;

  private HomeFolder(Path folder, List<Path> trust, HomeLock lock)
      throws BadInputException, IOException {
    this.folder = folder;
    this.lock = lock;
    id = describe(folder.resolve(DESCRIPTION));
    Path own = Files.createDirectories(folder.resolve("trust"));
    try (Stream<Path> files = Files.list(own)) {
      this.trust = Stream.concat(trust.stream(), files.findAny().map(any -> own).stream()).toList();
    }
  }

  /** Locks a home; {@code trust} is what the user has named beside the home's own trust folder. */
  static HomeFolder open(Path folder, List<Path> trust) throws BadInputException {
    try {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new BadInputException(folder + ": this is a file, and a home must be a folder");
      } else if (!Files.exists(folder)) {
        Files.createDirectories(requireNonNull(folder.toAbsolutePath().getParent()));
        Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
      HomeLock lock =
          HomeLock.take(folder)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          folder
                              + ": another station is running in this home; two stations cannot share one"));
      try {
        return new HomeFolder(folder.toAbsolutePath().normalize(), trust, lock);
      } catch (BadInputException | IOException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder
              + ": this cannot be used as a home: "
              + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
          e);
    }
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public List<Path> trust() {
    return trust;
  }

  @Override
  public Home home() {
    return this;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the home's description, or writes a new home's, and gives the station's id. */
  private static long describe(Path file) throws BadInputException, IOException {
    if (!Files.exists(file)) {
      DurableFile.replace(
          file,
          "# A Wayguard home. The id names the station in MQTT topics.\nformat="
              + FORMAT
              + "\nid="
              + (100_000 + new SecureRandom().nextInt(900_000))
              + "\n");
    }
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
      int format = Integer.parseInt(properties.getProperty("format", "").strip());
      if (format > FORMAT) {
        throw new BadInputException(
            file
                + ": this home has format "
                + format
                + ", and this Wayguard knows only up to "
                + FORMAT
                + "; use a newer one");
      }
      return Long.parseUnsignedLong(properties.getProperty("id", "").strip());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file + ": 'format' and 'id' must be whole numbers", e);
    }
  }
}
