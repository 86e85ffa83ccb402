package org.wayguard.deployer;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wayguard.tables.DurableFile;

/** The folder {@code deploy/refused}: each jar, with its reason beside it in {@code NAME.txt}. */
final class RefusedJars {
  /** Beyond this the one that was refused first is deleted. */
  static final int MAX_JARS = 20;

  private static final System.Logger LOG = System.getLogger(RefusedJars.class.getName());
  private static final String REASON = ".txt";

  private final Path folder;

  RefusedJars(Path home) {
    folder = home.resolve(Inbox.FOLDER).resolve("refused");
  }

  void move(Path jar, String name, String reason) throws IOException {
    Files.move(jar, reserve(name, reason));
  }

  /** Keeps a copy if it can, and says where. */
  Optional<Path> copy(Path jar, String name, String reason) {
    try {
      return Optional.of(Files.copy(jar, reserve(name, reason)));
    } catch (IOException e) {
      LOG.log(Level.WARNING, folder + ": cannot keep " + name + ": " + e);
      return Optional.empty();
    }
  }

  /** Makes room, writes the reason, and gives the jar a name that no earlier one has. */
  private Path reserve(String name, String reason) throws IOException {
    List<Path> reasons =
        Folders.list(Files.createDirectories(folder)).stream()
            .filter(file -> Folders.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".jar" + REASON))
            .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
            .toList();
    for (Path old : reasons.subList(0, Math.max(0, reasons.size() + 1 - MAX_JARS))) {
      Files.deleteIfExists(old.resolveSibling(Folders.nameOf(old).replaceFirst("\\.\\w+$", "")));
      Files.delete(old);
    }
    Path place = folder.resolve(name);
    for (int i = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS); i++) {
      place = folder.resolve(i + "-" + name);
    }
    DurableFile.replace(place.resolveSibling(Folders.nameOf(place) + REASON), reason + "\n");
    return place;
  }
}
