package org.wayguard.brakeactuator;

import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.application.Handover;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.DurableFile;

/**
 * The brake's file and its log. Only the housekeeping duty writes here, so neither can delay a
 * stop.
 */
final class Logbook {
  static final String FILE = "brake.json";

  private static final System.Logger LOG = System.getLogger(Logbook.class.getName());
  private static final int MAX_BYTES = 4096;

  /** The stored floor runs ahead of the commands, so that it covers those up to a power cut. */
  private static final Duration LEASE = Duration.ofSeconds(3);

  private static final Duration RENEWAL = Duration.ofSeconds(1);

  private final Path file;
  private final Level routine;
  private volatile Memory stored = Memory.BLANK;
  private volatile Optional<String> fault = Optional.empty();
  private Instant opened = Instant.EPOCH;
  private List<String> complaints = List.of();
  private String told = "";

  /** {@code routine} is the level at which the brake's changes of state are logged. */
  Logbook(Path folder, Level routine) {
    this.routine = routine;
    file = folder.resolve(FILE);
  }

  /** The newer of the file and the handover. */
  Memory open(Optional<Handover> predecessor) {
    Memory memory = read();
    stored = memory;
    if (predecessor.isPresent()
        && predecessor.get().version() == Memory.VERSION
        && predecessor.get().state() instanceof Bytes text) {
      try {
        Memory handed = Memory.parse(text);
        memory = handed.revision() >= memory.revision() ? handed : memory;
      } catch (BadInputException e) {
        LOG.log(Level.WARNING, "the brake's handover is passed over: " + e.getMessage());
      }
    }
    opened = memory.floor();
    return memory;
  }

  private Memory read() {
    try (InputStream in = Files.newInputStream(file)) {
      return Memory.parse(Bytes.of(in.readNBytes(MAX_BYTES)));
    } catch (NoSuchFileException e) {
      return Memory.BLANK;
    } catch (IOException | BadInputException e) {
      Path aside = file.resolveSibling(FILE + ".unreadable");
      String outcome = "it is kept as " + aside.getFileName();
      try {
        Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException stuck) {
        outcome = "it cannot be moved aside";
      }
      LOG.log(
          Level.WARNING,
          file + ": " + e.getMessage() + "; " + outcome + ". Check the driving mode before arming");
      return Memory.BLANK;
    }
  }

  long revision() {
    return stored.revision();
  }

  /**
   * Stores the latch if it has changed, or if the floor must move on from the {@code newest}
   * command.
   */
  void store(Latch latch, Instant newest) {
    boolean renew = newest.isAfter(opened) && newest.plus(RENEWAL).isAfter(stored.floor());
    if (renew || latch.mode() != stored.mode() || !latch.causes().equals(stored.causes())) {
      Memory next =
          new Memory(
              stored.revision() + 1,
              latch.mode(),
              latch.causes(),
              renew ? newest.plus(LEASE) : stored.floor());
      try {
        DurableFile.replace(file, next.toJson().toArray());
        stored = next;
        fault = Optional.empty();
      } catch (IOException e) {
        fault = Optional.of(file + " cannot be written: " + e.getMessage());
      }
    }
  }

  Optional<String> fault() {
    return fault;
  }

  /** Logs what has changed. */
  void tell(Latch latch, List<String> now) {
    String news =
        latch.state() == Latch.State.RELEASED
            ? "the brake is released"
            : "the brake is applied: " + String.join(", ", Cause.codes(latch.causes()));
    if (!news.equals(told)) {
      LOG.log(routine, news);
      told = news;
    }
    now.stream()
        .filter(text -> !complaints.contains(text))
        .forEach(text -> LOG.log(Level.WARNING, text));
    if (now.isEmpty() && !complaints.isEmpty()) {
      LOG.log(Level.INFO, "the brake's devices and files work again");
    }
    complaints = now;
  }
}
