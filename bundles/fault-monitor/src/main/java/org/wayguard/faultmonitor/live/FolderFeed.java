package org.wayguard.faultmonitor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;
import org.wayguard.faultmonitor.recording.Reading;
import org.wayguard.faultmonitor.recording.Recording;
import org.wayguard.tables.DropFolder;
import org.wayguard.tables.InputFile;

/**
 * Samples from the files that a measurement system drops. Each file's last sample waits for the
 * next file, since in a table that is still growing it may be cut in the middle of a number.
 */
final class FolderFeed implements Feed {
  /** Of a backlog, only the newest files are read. */
  private static final int MAX_BACKLOG = 64;

  /**
   * A file's date shows a loss if it is later than its predecessor's by this many of its lengths.
   */
  private static final double LATE = 1.75;

  private final DropFolder folder;
  private final Reading reading;
  private final Samples samples;
  private final Clock clock;

  /** Files that were passed unfinished; if they are finished later, their time is over. */
  private final Set<String> unfinished = new HashSet<>();

  private String name = "";
  private boolean broken;
  private List<Double> first = List.of();
  private List<Double> waiting = List.of();
  private List<Long> lengths = List.of(0L, 0L, 0L);
  private Optional<Instant> ended = Optional.empty();
  private Optional<Instant> written = Optional.empty();
  private volatile Optional<Fields> bookmark = Optional.empty();

  FolderFeed(
      Path path, double settle, Reading reading, Samples samples, Clock clock, Map<?, ?> saved) {
    this.reading = reading;
    this.samples = samples;
    this.clock = clock;
    Optional<String> last = Optional.empty();
    if (saved.get("file") instanceof String file
        && saved.get("waiting") instanceof List<?> values) {
      last = Optional.of(file);
      waiting = values.stream().map(Double.class::cast).toList();
      bookmark = Optional.of(Fields.of("file", file).and("waiting", waiting));
    }
    folder = new DropFolder(path, settle, last);
  }

  @Override
  public double period() {
    return 0.25;
  }

  @Override
  public boolean poll() throws BadInputException, IOException {
    List<DropFolder.Drop> drops = folder.poll(clock.monotonicNanos());
    if (drops.size() > MAX_BACKLOG) {
      breakOff();
    }
    Optional<BadInputException> fault = Optional.empty();
    for (DropFolder.Drop drop :
        drops.subList(Math.max(0, drops.size() - MAX_BACKLOG), drops.size())) {
      try {
        take(drop);
      } catch (BadInputException e) {
        broken = true;
        fault = Optional.of(e);
      }
      bookmark =
          broken ? Optional.empty() : Optional.of(Fields.of("file", name).and("waiting", waiting));
    }
    if (fault.isPresent()) {
      throw fault.get();
    }
    return !drops.isEmpty();
  }

  private void take(DropFolder.Drop drop) throws BadInputException {
    String next = String.valueOf(drop.file().getFileName());
    boolean again = next.equals(name);
    if (unfinished.remove(next)) {
      return;
    } else if (!again) {
      leave(drop.missed() > 0);
      name = next;
      first = List.of();
    }
    try (InputFile file = InputFile.open(drop.file(), warning -> {})) {
      read(reading.open(file), Instant.ofEpochMilli(drop.file().toFile().lastModified()));
      broken = file.cutShort();
    }
  }

  /** Leaves a file for the next. One that is shorter than two equal ones before it was cut off. */
  private void leave(boolean missed) {
    boolean cut =
        broken || (lengths.get(0).equals(lengths.get(1)) && lengths.get(2) < lengths.get(1));
    if (cut && unfinished.size() < MAX_BACKLOG) {
      unfinished.add(name);
    }
    if (cut || missed) {
      breakOff();
    }
  }

  private void read(Recording recording, Instant date) throws BadInputException {
    double[] sample = new double[reading.analysis().channels().size()];
    if (!recording.next(sample)) {
      return;
    }
    // A file that starts as before has grown; any other under the same name is a new one.
    long known = boxed(sample).equals(first) ? lengths.get(2) : 0;
    if (known == 0) {
      if (follows(recording, date)) {
        release();
      } else {
        breakOff();
      }
      first = boxed(sample);
      lengths = List.of(lengths.get(1), lengths.get(2), 0L);
    }
    long count = 0;
    do {
      count++;
      if (count > known) {
        release();
        if (recording.afterGap()) {
          breakOff();
        }
      }
      if (count >= known) {
        waiting = boxed(sample);
        lengths = List.of(lengths.get(0), lengths.get(1), count);
      }
    } while (recording.next(sample));
    ended = recording.time();
    written = Optional.of(date);
  }

  /**
   * By the times in the files if they run on; else, unless the names count, by the files' dates.
   */
  private boolean follows(Recording recording, Instant date) {
    if (ended.isPresent()
        && recording.time().filter(start -> !start.isBefore(ended.get())).isPresent()) {
      return !recording.lateAfter(ended.get());
    }
    double seconds = Math.max(1, lengths.get(2) / reading.analysis().rate());
    return folder.counting()
        || written.isEmpty()
        || Seconds.between(written.get(), date) < LATE * seconds;
  }

  private void release() {
    if (!waiting.isEmpty()) {
      samples.add(waiting.stream().mapToDouble(Double::doubleValue).toArray());
      waiting = List.of();
    }
  }

  private void breakOff() {
    waiting = List.of();
    samples.restart(Cause.MISSING_SAMPLES);
  }

  private static List<Double> boxed(double[] sample) {
    return Arrays.stream(sample).boxed().toList();
  }

  @Override
  public Optional<Fields> bookmark() {
    return bookmark;
  }
}
