package org.wayguard.deployer;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.DurableFile;

/**
 * The stored jars, and the one file that says which of them decide. For each symbolic name it lists
 * the releases that lie over the distribution's, oldest first; the last one decides.
 */
final class Ledger {
  /** How far back rollbacks reach before the distribution's version. The oldest goes first. */
  static final int MAX_RELEASES = 10;

  private static final System.Logger LOG = System.getLogger(Ledger.class.getName());
  private static final int FORMAT = 1;
  private static final Pattern HEADER = Pattern.compile("wayguard-bundles (\\d{1,9})");
  private static final Pattern LINE =
      Pattern.compile("(\\S+) (\\S+) ([0-9a-f]{64}) (probation|confirmed)");
  private static final String END = "end";

  private final Path folder;
  private final Path file;
  private SortedMap<String, List<Release>> releases = new TreeMap<>();
  private boolean unsaved;

  private Ledger(Path folder) {
    this.folder = folder;
    file = folder.resolve("state");
  }

  /**
   * Reads a home's ledger. A damaged one is moved aside with its jars, and {@code onDamage} is
   * told.
   *
   * @throws BadInputException if a newer Wayguard has written it
   */
  static Ledger open(Path home, Consumer<String> onDamage) throws BadInputException, IOException {
    Ledger ledger = new Ledger(home.resolve("bundles"));
    try {
      if (Files.exists(ledger.file)) {
        ledger.releases = ledger.parse();
      }
    } catch (IllegalArgumentException e) {
      Path aside = Files.createTempDirectory(home, "bundles-damaged-");
      Files.move(ledger.folder, aside, StandardCopyOption.ATOMIC_MOVE);
      onDamage.accept(
          ledger.file
              + " is damaged ("
              + e.getMessage()
              + "); it is now in "
              + aside
              + ", and the distribution's bundles decide");
    }
    if (!Files.isDirectory(ledger.folder)) {
      Files.createDirectories(ledger.folder);
      // A new folder is on the disk only once its parent is.
      try (FileChannel parent = FileChannel.open(home)) {
        parent.force(true);
      }
    }
    return ledger;
  }

  static String digestOf(byte[] jar) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  Set<String> names() {
    return new TreeSet<>(releases.keySet());
  }

  List<Release> history(String name) {
    return releases.getOrDefault(name, List.of());
  }

  Path jar(String digest) {
    return folder.resolve(digest + ".jar");
  }

  /** Stores a jar durably, and gives its digest. It lasts until a sweep finds it unnamed. */
  String store(byte[] jar) throws IOException {
    String digest = digestOf(jar);
    DurableFile.replace(jar(digest), jar);
    return digest;
  }

  /** Stores what is about to happen. If that fails, nothing has changed. */
  void commit(String name, List<Release> history) throws IOException {
    SortedMap<String, List<Release>> next = with(name, history);
    write(next);
    releases = next;
  }

  /** Stores what has happened already. If that fails, {@link #catchUp} tries again. */
  void concede(String name, List<Release> history) {
    releases = with(name, history);
    try {
      write(releases);
    } catch (IOException e) {
      unsaved = true;
      LOG.log(
          Level.ERROR,
          file + ": cannot be written, so a restart would bring back an earlier state: " + e);
    }
  }

  void catchUp() {
    if (unsaved) {
      try {
        write(releases);
        LOG.log(Level.INFO, file + ": is up to date again");
      } catch (IOException e) {
        LOG.log(Level.DEBUG, "still cannot be written", e);
      }
    }
  }

  /** Deletes drafts, and the jars that neither the file nor {@code inUse} names. */
  void sweep(Collection<String> inUse) {
    if (unsaved) {
      return;
    }
    Set<Path> kept =
        Stream.concat(
                inUse.stream(),
                releases.values().stream().flatMap(List::stream).map(Release::digest))
            .map(this::jar)
            .collect(Collectors.toSet());
    try {
      for (Path found : Folders.list(folder)) {
        if (!kept.contains(found)
            && Folders.nameOf(found).matches("[0-9a-f]{64}\\.jar|\\..*\\.new")) {
          Files.delete(found);
        }
      }
    } catch (IOException e) {
      LOG.log(Level.WARNING, folder + ": leftovers cannot be deleted: " + e);
    }
  }

  private SortedMap<String, List<Release>> with(String name, List<Release> history) {
    SortedMap<String, List<Release>> next = new TreeMap<>(releases);
    next.put(
        name,
        List.copyOf(history.subList(Math.max(0, history.size() - MAX_RELEASES), history.size())));
    next.values().removeIf(List::isEmpty);
    return next;
  }

  private void write(SortedMap<String, List<Release>> state) throws IOException {
    StringJoiner text = new StringJoiner("\n", "wayguard-bundles " + FORMAT + "\n", "\n");
    state.values().stream()
        .flatMap(List::stream)
        .forEach(
            one ->
                text.add(
                    String.join(
                        " ",
                        one.name(),
                        one.version().toString(),
                        one.digest(),
                        one.probation() ? "probation" : "confirmed")));
    DurableFile.replace(file, text.add(END).toString());
    unsaved = false;
  }

  private SortedMap<String, List<Release>> parse() throws BadInputException, IOException {
    List<String> lines =
        Files.readString(file, StandardCharsets.ISO_8859_1).strip().lines().toList();
    Matcher header = HEADER.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!header.matches()) {
      throw new IllegalArgumentException("line 1");
    } else if (Integer.parseInt(header.group(1)) > FORMAT) {
      throw new BadInputException(
          file
              + ": has format "
              + header.group(1)
              + ", and this Wayguard knows only up to "
              + FORMAT
              + "; use a newer one");
    } else if (!lines.get(lines.size() - 1).equals(END)) {
      throw new IllegalArgumentException("it is cut short");
    }
    SortedMap<String, List<Release>> state = new TreeMap<>();
    for (int i = 1; i < lines.size() - 1; i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (!line.matches()) {
        throw new IllegalArgumentException("line " + (i + 1));
      }
      state
          .computeIfAbsent(line.group(1), name -> new ArrayList<>())
          .add(
              new Release(
                  line.group(1),
                  Version.parseVersion(line.group(2)),
                  line.group(3),
                  line.group(4).equals("probation")));
    }
    return state;
  }
}
