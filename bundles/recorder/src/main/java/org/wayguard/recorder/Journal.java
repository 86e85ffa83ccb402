package org.wayguard.recorder;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Note;
import org.wayguard.api.time.Clock;
import org.wayguard.recorder.Entry.Missing;
import org.wayguard.trafficfiles.CapturedPacket;
import org.wayguard.trafficfiles.RecordingFormat;

/**
 * Writes entries into rotating files. Each ends in a file or in the count of a gap note. One thread
 * writes; any may ask for the status or for a sync.
 */
final class Journal {
  private static final System.Logger LOG = System.getLogger(Journal.class.getName());
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** A step that touches the disk. */
  private interface Step {
    void run() throws IOException;
  }

  private final Shelf shelf;
  private final Preamble preamble;
  private final Clock clock;
  private final Gap gap = new Gap();
  private Entry.Limits limits;
  private long parts;

  /** When the file was opened, or that last failed. */
  private long sinceNanos;

  /** What the file has been given, and would be lost with its next commit. */
  private Missing uncommitted = Missing.NONE;

  private Missing recorded = Missing.NONE;
  private boolean overflowing;
  private volatile Optional<Part> part = Optional.empty();
  private volatile Optional<String> fault = Optional.empty();
  private volatile Optional<IOException> syncFault = Optional.empty();
  private volatile Fields status;

  Journal(Shelf shelf, Preamble preamble, Entry.Limits limits, Clock clock) {
    this.shelf = shelf;
    this.preamble = preamble;
    this.limits = limits;
    this.clock = clock;
    status = describe();
  }

  void write(List<Entry> entries) {
    attempt(this::tend);
    boolean overflowed = overflowing;
    overflowing = false;
    for (Entry entry : entries) {
      take(entry);
    }
    attempt(this::commit);
    if (overflowing && !overflowed) {
      LOG.log(
          Level.ERROR,
          "the recording has a gap: " + shelf.folder() + " is too slow for the traffic");
    }
    status = describe();
  }

  /** It can take long, so it is not for the thread that writes. */
  void sync() {
    try {
      Optional<Part> current = part;
      if (current.isPresent()) {
        current.get().sync();
      }
    } catch (IOException e) {
      syncFault = Optional.of(e);
    }
  }

  /** Ends the file. A gap that is still open gets a last chance to be noted. */
  void close() {
    if (limits.enabled() && part.isEmpty()) {
      attempt(this::open);
    }
    attempt(this::finish);
  }

  Fields status() {
    return status;
  }

  boolean stopped() {
    return fault.isPresent();
  }

  /** Opens, rotates or gives up the file, as time and the disk demand. */
  private void tend() throws IOException {
    Optional<IOException> failed = syncFault;
    if (failed.isPresent()) {
      syncFault = Optional.empty();
      throw failed.get();
    }
    long age = clock.monotonicNanos() - sinceNanos;
    if (part.isEmpty()) {
      if (limits.enabled() && (fault.isEmpty() || age >= RETRY_NANOS)) {
        open();
      }
    } else if (age >= limits.fileSeconds() * 1e9 || !Files.exists(part.get().path())) {
      finish();
      open();
    } else {
      shelf.requireRoom(limits, 0);
    }
  }

  private void take(Entry entry) {
    if (entry instanceof Entry.Data data) {
      append(data.packets(), Missing.of(entry));
    } else if (entry instanceof Entry.Noted noted) {
      append(() -> RecordingFormat.note(noted.note()), Missing.of(entry));
      preamble.follow(noted.note());
    } else if (entry instanceof Missing missing) {
      overflowing = limits.enabled();
      miss(missing, "the recorder's queue was full");
      attempt(this::noteGap);
    } else if (entry instanceof Entry.Limits changed && !changed.equals(limits)) {
      attempt(this::finish);
      limits = changed;
      fault = fault.filter(cause -> limits.enabled());
      attempt(this::tend);
    }
  }

  private void append(Supplier<List<CapturedPacket>> encoder, Missing count) {
    try {
      List<CapturedPacket> packets = part.isPresent() ? encoder.get() : List.of();
      if (part.isPresent() && !part.get().takes(packets, limits.fileBytes())) {
        finish();
        open();
      }
      if (part.isPresent()) {
        part.get().add(packets);
        uncommitted = uncommitted.plus(count);
        return;
      }
    } catch (IOException e) {
      stop(e);
    } catch (IllegalArgumentException e) {
      // Such as a time before 1970. It is this entry's fault alone.
      miss(count, "pcapng cannot hold it");
      attempt(this::noteGap);
      return;
    }
    miss(count, fault.orElse(""));
  }

  private void miss(Missing count, String cause) {
    gap.add(count, limits.enabled() ? cause : "the recorder was switched off", limits.enabled());
  }

  private void open() throws IOException {
    Instant now = clock.now();
    part = Optional.of(Part.create(shelf.makeRoom(limits, now), preamble.notes(now, parts + 1)));
    parts++;
    sinceNanos = clock.monotonicNanos();
    noteGap();
    if (fault.isPresent()) {
      LOG.log(Level.WARNING, "recording goes on in " + part.orElseThrow().path());
      fault = Optional.empty();
    }
  }

  private void noteGap() throws IOException {
    Optional<Note> note = gap.note(clock.now());
    if (note.isPresent() && part.isPresent()) {
      part.get().add(RecordingFormat.note(note.get()));
      commit();
      gap.noted();
    }
  }

  private void commit() throws IOException {
    if (part.isPresent()) {
      part.get().commit();
      recorded = recorded.plus(uncommitted);
      uncommitted = Missing.NONE;
    }
  }

  private void finish() throws IOException {
    commit();
    if (part.isPresent()) {
      part.get().close();
      part = Optional.empty();
    }
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException | RuntimeException e) {
      stop(e);
    }
  }

  private void stop(Exception e) {
    String cause = causeOf(e);
    if (fault.isEmpty()) {
      LOG.log(
          Level.ERROR,
          "recording has stopped: %s: %s. The station runs on, and records again once it can"
              .formatted(shelf.folder(), cause));
    }
    fault = Optional.of(cause);
    sinceNanos = clock.monotonicNanos();
    part.ifPresent(Part::abandon);
    part = Optional.empty();
    miss(uncommitted, cause);
    uncommitted = Missing.NONE;
  }

  /** For the commonest faults the JDK's message is only the file's name. */
  private static String causeOf(Exception e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return Objects.requireNonNullElse(
        e instanceof FileSystemException fault ? fault.getReason() : e.getMessage(), e.toString());
  }

  private Fields describe() {
    return Fields.of(
            "state", !limits.enabled() ? "off" : fault.isPresent() ? "stopped" : "recording")
        .and("fault", fault)
        .and("file", part.map(current -> current.path().toString()))
        .and("frames", recorded.frames())
        .and("others", recorded.others())
        .and("lostFrames", gap.lost().frames())
        .and("lostOthers", gap.lost().others())
        .and("deletedFiles", shelf.deleted());
  }
}
