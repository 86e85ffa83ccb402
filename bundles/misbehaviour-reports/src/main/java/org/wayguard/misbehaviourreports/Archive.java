package org.wayguard.misbehaviourreports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.DurableFile;
import org.wayguard.tables.RowWriter;

/** Keeps reports as numbered files, on a thread that exists only while there is work. */
final class Archive {
  private static final System.Logger LOG = System.getLogger(Archive.class.getName());
  private static final Pattern NAME = Pattern.compile("[0-9]{12}-[0-9]+\\.json");
  private static final int DIGITS = 12;

  /**
   * More than both quotas can spend at once by default. Further reports are counted, not written.
   */
  private static final int QUEUE = 256;

  /** Seconds for which the thread idles, and for which closing waits for it. */
  private static final int LINGER = 10;

  private final AtomicLong unwritten = new AtomicLong();
  private final AtomicBoolean failing = new AtomicBoolean();
  private final ThreadPoolExecutor writer =
      new ThreadPoolExecutor(
          0,
          1,
          LINGER,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(QUEUE),
          Archive::thread,
          (task, executor) -> unwritten.incrementAndGet());

  /** Adds a report to a folder and deletes the oldest beyond {@code maxFiles}. It never blocks. */
  void keep(Path folder, long station, Fields report, int maxFiles) {
    writer.execute(
        () -> {
          try {
            write(folder, station, report, maxFiles);
            if (failing.getAndSet(false)) {
              LOG.log(Level.INFO, "misbehaviour reports are written again");
            }
          } catch (IOException | UncheckedIOException e) {
            unwritten.incrementAndGet();
            if (!failing.getAndSet(true)) {
              LOG.log(Level.WARNING, "cannot keep misbehaviour reports in " + folder + ": " + e);
            }
          }
        });
  }

  /** Reports that met a full queue or a failing disk. */
  long unwritten() {
    return unwritten.get();
  }

  /** Writes what is waiting. */
  void close() {
    writer.shutdown();
    try {
      if (!writer.awaitTermination(LINGER, TimeUnit.SECONDS)) {
        LOG.log(Level.WARNING, "the last misbehaviour reports are not yet written");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Numbers, not times, give the order, so that a clock which steps back deletes nothing new. */
  private static void write(Path folder, long station, Fields report, int maxFiles)
      throws IOException {
    Files.createDirectories(folder);
    List<String> names;
    try (Stream<Path> files = Files.list(folder)) {
      names =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(NAME.asMatchPredicate())
              .sorted()
              .toList();
    }
    long number =
        names.isEmpty() ? 1 : Long.parseLong(names.get(names.size() - 1).substring(0, DIGITS)) + 1;
    DurableFile.replace(
        folder.resolve(String.format(Locale.ROOT, "%012d-%d.json", number, station)),
        RowWriter.toJson(report) + "\n");
    for (String old : names.subList(0, Math.max(0, names.size() + 1 - maxFiles))) {
      Files.deleteIfExists(folder.resolve(old));
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "wayguard-misbehaviour");
    thread.setDaemon(true);
    return thread;
  }
}
