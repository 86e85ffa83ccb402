package org.wayguard.tables;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A folder in which another program drops files, polled since a network share sends no events.
 *
 * <p>A file is handed out once its size and date have stood still, in the order of the names, with
 * numbers compared by value. One that changes afterwards is handed out again. Hidden and empty
 * files, and those named {@code .tmp}, {@code .part} or the like, are passed over. Nothing is ever
 * deleted. One thread uses it.
 */
public final class DropFolder {
  /** The order of files' names, with numbers compared by value. */
  public static final Comparator<String> NAME_ORDER = Comparator.comparing(DropFolder::sortKey);

  /** With more files than this in the folder, {@link #poll} fails. */
  private static final int MAX_FILES = 200_000;

  /** In a fuller folder, files that were handed out are not looked at again, but for the last. */
  private static final int MAX_WATCHED = 256;

  private static final Pattern DRAFT =
      Pattern.compile("(?i)[.~].*|.*(~|\\.(tmp|temp|part|partial|filepart|lock))");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern COUNTED = Pattern.compile("(.*?)(\\d+)(\\D*)");

  /**
   * A file that is ready.
   *
   * @param missed how many files were left out before it, where the names count up by one
   */
  public record Drop(Path file, long missed) {}

  private record Stamp(long size, FileTime modified) {}

  private record Sighting(Stamp stamp, long sinceNanos, boolean handedOut) {}

  private final Path folder;
  private final long settleNanos;
  private Map<String, Sighting> known = new HashMap<>();
  private Optional<String> last;
  private boolean started;
  private boolean counting;

  /**
   * Watches a folder, which need not be there yet.
   *
   * @param settleSeconds how long a file must stay unchanged to count as written
   * @param after a predecessor's {@link #last}, to go on from there; without it, the files that the
   *     first poll finds are old, and are passed over
   */
  public DropFolder(Path folder, double settleSeconds, Optional<String> after) {
    this.folder = folder;
    settleNanos = Math.round(settleSeconds * 1e9);
    last = after;
  }

  /** The name of the file that was handed out last. */
  public Optional<String> last() {
    return last;
  }

  /** Whether the names have been seen to count up by one, so that a missing file shows. */
  public boolean counting() {
    return counting;
  }

  /**
   * The files that have become ready. One that is still being written holds back those after it.
   *
   * @throws IOException if the folder cannot be listed just now; poll again later
   */
  public List<Drop> poll(long monotonicNanos) throws IOException {
    try {
      known = list(monotonicNanos);
    } catch (NoSuchFileException e) {
      started = true;
      throw new IOException(folder + ": no such folder", e);
    }
    started = true;
    List<Map.Entry<String, Sighting>> waiting =
        known.entrySet().stream()
            .filter(entry -> !entry.getValue().handedOut() && entry.getValue().stamp().size() > 0)
            .sorted(Map.Entry.comparingByKey(NAME_ORDER))
            .toList();
    List<Drop> ready = new ArrayList<>();
    for (Map.Entry<String, Sighting> entry : waiting) {
      Sighting seen = entry.getValue();
      if (monotonicNanos - seen.sinceNanos() < settleNanos) {
        break;
      }
      entry.setValue(new Sighting(seen.stamp(), seen.sinceNanos(), true));
      ready.add(new Drop(folder.resolve(entry.getKey()), missedBefore(entry.getKey())));
      last = Optional.of(entry.getKey());
    }
    return ready;
  }

  private Map<String, Sighting> list(long now) throws IOException {
    Map<String, Sighting> found = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (found.size() >= MAX_FILES) {
          throw new IOException(folder + ": holds over " + MAX_FILES + " files; remove old ones");
        } else if (known.containsKey(name) || !DRAFT.matcher(name).matches()) {
          sight(file, name, now).ifPresent(seen -> found.put(name, seen));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(folder + ": cannot be listed", e);
    }
    return found;
  }

  private Optional<Sighting> sight(Path file, String name, long now) throws IOException {
    Sighting before = known.get(name);
    if (before != null
        && before.handedOut()
        && known.size() > MAX_WATCHED
        && !last.equals(Optional.of(name))) {
      return Optional.of(before);
    }
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
    Stamp stamp =
        new Stamp(
            attributes.isRegularFile() ? attributes.size() : 0, attributes.lastModifiedTime());
    if (before != null && before.stamp().equals(stamp)) {
      return Optional.of(before);
    }
    boolean old = !started && last.map(l -> NAME_ORDER.compare(name, l) <= 0).orElse(true);
    return Optional.of(new Sighting(stamp, now, old));
  }

  /** Each number gets its length in front, so that 9 comes before 10. */
  private static String sortKey(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(
            number -> {
              String digits = new BigInteger(number.group()).toString();
              return (1000 + digits.length()) + digits;
            });
  }

  private long missedBefore(String name) {
    Matcher from = COUNTED.matcher(last.orElse(""));
    Matcher to = COUNTED.matcher(name);
    if (!from.matches() || !to.matches() || !from.group(1).equals(to.group(1))) {
      return 0;
    }
    long step = new BigInteger(to.group(2)).subtract(new BigInteger(from.group(2))).longValue();
    // A time of day such as 120059 is followed by 120100.
    boolean newMinute = from.group(2).endsWith("59") && to.group(2).endsWith("00");
    counting |= step == 1;
    return counting && !newMinute ? Math.max(0, step - 1) : 0;
  }
}
