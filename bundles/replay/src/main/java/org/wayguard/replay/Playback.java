package org.wayguard.replay;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Note;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.InputFile;
import org.wayguard.trafficfiles.RecordingFormat;
import org.wayguard.trafficfiles.TrafficFile;

/**
 * Feeds files to the station. A capture that starts at or after the end of the one before continues
 * its run, as rotated captures do; any other starts a run with tracks of its own. A station's
 * recording says itself which run it belongs to.
 */
final class Playback implements AutoCloseable {
  /** Starts a run; that of a recording has a clock that can be trusted. */
  interface Runs {
    Replay start(boolean recorded, Consumer<Judgement> results, Consumer<Bulletin> bulletins)
        throws BadInputException;
  }

  /** A tenth of a second or so of work. */
  private static final int FRAMES_PER_STEP = 4096;

  /** Interfaces of one capture interleave by milliseconds; more is a file out of order. */
  private static final double MAX_STEP_BACK_SECONDS = 2;

  private final Runs runs;
  private final RecordedSettings settings;
  private final Summary summary;
  private final Rows rows;
  private final Progress progress;
  private final Deque<Judgement> judged = new ArrayDeque<>();
  private final Deque<Bulletin> published = new ArrayDeque<>();
  private Optional<Replay> run = Optional.empty();
  private Optional<Instant> end = Optional.empty();
  private boolean recorded;
  private String fileName = "";
  private long frame;

  Playback(Runs runs, RecordedSettings settings, Summary summary, Rows rows, Progress progress) {
    this.runs = runs;
    this.settings = settings;
    this.summary = summary;
    this.rows = rows;
    this.progress = progress;
  }

  /** Judges a whole file. If it turns out to be unusable, the frames before that are delivered. */
  void play(Recording recording) throws BadInputException, IOException {
    fileName = recording.file().name();
    summary.startFile(fileName);
    if (recorded != recording.traffic().isRecording()) {
      endRun();
      recorded = !recorded;
    }
    try {
      if (recorded) {
        feedRecording(recording.file(), recording.traffic());
      } else {
        feedCapture(recording.file(), recording.traffic());
      }
    } catch (BadInputException e) {
      flush();
      throw e;
    }
    flush();
    if (frame == 0 && !recorded) {
      recording.file().warn("holds no frames or rows");
    }
  }

  private void feedCapture(InputFile file, TrafficFile traffic)
      throws BadInputException, IOException {
    frame = 0;
    settings.forget();
    long read = 0;
    boolean started = false;
    boolean inOrder = true;
    for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
      Arrival arrival = next.get();
      read++;
      if (!(arrival instanceof Unreadable)) {
        double back = Seconds.between(arrival.time(), end.orElse(arrival.time()));
        if (!started && back > 0) {
          endRun();
        } else if (inOrder && back > MAX_STEP_BACK_SECONDS) {
          inOrder = false;
          file.warn(
              "time goes back by %s at frame %d; frames are judged in the file's order"
                  .formatted(Words.duration(back), read));
        }
        started = true;
        if (end.isEmpty() || back < 0) {
          end = Optional.of(arrival.time());
        }
      }
      accept(arrival, file, read);
    }
  }

  /** Frames are counted through the whole run, as the station counted them. */
  private void feedRecording(InputFile file, TrafficFile traffic)
      throws BadInputException, IOException {
    RecordedHistory history = summary.history();
    Optional<Arrival> next = traffic.next();
    if (!(next.orElse(null) instanceof Note first && first.kind().equals(RecordingFormat.FILE))) {
      history.headless(fileName);
      startRecordedRun();
    }
    for (long read = 1; next.isPresent(); next = traffic.next(), read++) {
      if (next.get() instanceof Note note) {
        flush();
        if (note.kind().equals(RecordingFormat.FILE) && !history.continues(note, fileName)) {
          startRecordedRun();
        } else if (note.kind().equals(Note.SETTINGS)) {
          settings.adopt(note, file);
        }
        history.add(note, frame);
      } else if (!(next.get() instanceof EgoState) || history.takesEgoState()) {
        accept(next.get(), file, read);
      }
    }
  }

  private void startRecordedRun() throws BadInputException, IOException {
    endRun();
    settings.forget();
    frame = 0;
  }

  private void accept(Arrival arrival, InputFile file, long read)
      throws BadInputException, IOException {
    if (run.isEmpty()) {
      run = Optional.of(runs.start(recorded, judged::add, published::add));
    }
    run.get().accept(arrival);
    deliver();
    if (read % FRAMES_PER_STEP == 0) {
      rows.flush();
      progress.show(file, recorded ? frame : read);
    }
  }

  private void endRun() throws IOException {
    flush();
    close();
    end = Optional.empty();
  }

  private void flush() throws IOException {
    run.ifPresent(Replay::flush);
    deliver();
  }

  /** Empties what the station's bounded queue has let out since the last call. */
  private void deliver() throws IOException {
    while (!judged.isEmpty()) {
      Judgement judgement = judged.remove();
      frame++;
      summary.add(judgement, frame);
      rows.write(judgement, frame, fileName);
    }
    while (!published.isEmpty()) {
      rows.write(published.remove(), fileName);
    }
  }

  /** Ends the current run. */
  @Override
  public void close() {
    run.ifPresent(
        current -> {
          summary.endRun(current.counters());
          current.close();
        });
    run = Optional.empty();
  }
}
