package org.wayguard.deployer;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import org.wayguard.api.time.Clock;
import org.wayguard.deployer.JournalEntry.Event;
import org.wayguard.deployer.JournalEntry.Subject;

/**
 * What ran when: a line for each event, in two files of bounded size. A full disk stops nothing.
 */
final class Journal {
  /** Some 7,000 entries. A full file replaces the one before it. */
  static final int MAX_FILE_SIZE = 1 << 20;

  private static final System.Logger LOG = System.getLogger(Journal.class.getName());
  private static final String CURRENT = "journal.tsv";
  private static final String EARLIER = "journal.1.tsv";

  /** More than users can cause between two flushes; beyond it the oldest gives way. */
  private static final int MAX_WAITING = 256;

  private final Path file;
  private final Clock clock;
  private final BlockingQueue<JournalEntry> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
  private boolean failing;

  Journal(Path home, Clock clock) {
    file = home.resolve(CURRENT);
    this.clock = clock;
  }

  /** A home's entries, oldest first. A last line that a power cut has torn never was one. */
  static List<JournalEntry> read(Path home, Consumer<String> warnings) throws IOException {
    List<JournalEntry> entries = new ArrayList<>();
    for (Path part : List.of(home.resolve(EARLIER), home.resolve(CURRENT))) {
      if (Files.exists(part)) {
        String[] lines =
            new String(Files.readAllBytes(part), StandardCharsets.UTF_8).split("\n", -1);
        for (int i = 0; i < lines.length - 1; i++) {
          String place = part + ": line " + (i + 1);
          JournalEntry.parse(lines[i])
              .ifPresentOrElse(
                  entries::add,
                  () ->
                      warnings.accept(place + " is damaged or of a newer format, and is left out"));
        }
      }
    }
    return entries;
  }

  /** Logs an event, and returns once it is on the disk. */
  void record(Event event, Subject subject, String detail) {
    record(event, Optional.of(subject), detail);
  }

  void record(Event event, Optional<Subject> subject, String detail) {
    JournalEntry entry = enqueue(event, subject, detail);
    boolean trouble = event == Event.REFUSED || event == Event.ROLLBACK || event == Event.FALLBACK;
    LOG.log(
        trouble ? Level.WARNING : Level.INFO,
        event.code() + subject.map(one -> " " + one).orElse("") + ": " + entry.detail());
    flush();
  }

  /** Keeps an event for the next flush. It never blocks. */
  void note(Event event, Optional<Subject> subject, String detail) {
    enqueue(event, subject, detail);
  }

  synchronized void flush() {
    if (waiting.isEmpty()) {
      return;
    }
    try {
      if (Files.exists(file) && Files.size(file) >= MAX_FILE_SIZE) {
        Files.move(file, file.resolveSibling(EARLIER), StandardCopyOption.ATOMIC_MOVE);
      }
      try (FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
        long end = endOfLastLine(channel);
        OutputStream out = Channels.newOutputStream(channel.truncate(end).position(end));
        for (JournalEntry entry = waiting.peek(); entry != null; entry = waiting.peek()) {
          out.write(entry.line().getBytes(StandardCharsets.UTF_8));
          waiting.remove(entry);
        }
        channel.force(true);
      }
      if (failing) {
        LOG.log(Level.INFO, file + ": can be written again");
      }
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        LOG.log(Level.ERROR, file + ": cannot be written: " + e);
      }
      failing = true;
    }
  }

  private JournalEntry enqueue(Event event, Optional<Subject> subject, String detail) {
    JournalEntry entry = new JournalEntry(clock.now(), event, subject, detail);
    while (!waiting.offer(entry)) {
      waiting.poll();
    }
    return entry;
  }

  private static long endOfLastLine(FileChannel channel) throws IOException {
    ByteBuffer one = ByteBuffer.allocate(1);
    long end = channel.size();
    while (end > 0 && channel.read(one.clear(), end - 1) == 1 && one.get(0) != '\n') {
      end--;
    }
    return end;
  }
}
