package org.wayguard.replay;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.InputFile;
import org.wayguard.trafficfiles.TrafficFile;

/**
 * Feeds files to the station. A file that starts at or after the end of the one before continues
 * its run, as rotated captures do; any other starts a run with tracks of its own.
 */
final class Playback implements AutoCloseable {
  /** A tenth of a second or so of work. */
  private static final int FRAMES_PER_STEP = 4096;

  /** Interfaces of one capture interleave by milliseconds; more is a file out of order. */
  private static final double MAX_STEP_BACK_SECONDS = 2;

  private final Station station;
  private final ReplayOptions options;
  private final Summary summary;
  private final Rows rows;
  private final Progress progress;
  private final Deque<Judgement> judged = new ArrayDeque<>();
  private Replay run;
  private Optional<Instant> end = Optional.empty();
  private String fileName = "";
  private long frame;

  Playback(Station station, ReplayOptions options, Summary summary, Rows rows, Progress progress)
      throws BadInputException {
    this.station = station;
    this.options = options;
    this.summary = summary;
    this.rows = rows;
    this.progress = progress;
    run = station.replay(options, judged::add);
  }

  /** Judges a whole file. If it turns out to be unusable, the frames before that are delivered. */
  void play(Recording recording) throws BadInputException, IOException {
    fileName = recording.file().name();
    frame = 0;
    summary.startFile(fileName);
    try {
      feed(recording.file(), recording.traffic());
    } catch (BadInputException e) {
      flush();
      throw e;
    }
    flush();
    if (frame == 0) {
      recording.file().warn("holds no frames or rows");
    }
  }

  private void feed(InputFile file, TrafficFile traffic) throws BadInputException, IOException {
    long read = 0;
    boolean started = false;
    boolean inOrder = true;
    for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
      Arrival arrival = next.get();
      read++;
      if (!(arrival instanceof Unreadable)) {
        double back = Seconds.between(arrival.time(), end.orElse(arrival.time()));
        if (!started && back > 0) {
          restart();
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
      run.accept(arrival);
      deliver();
      if (read % FRAMES_PER_STEP == 0) {
        rows.flush();
        progress.show(file, read);
      }
    }
  }

  private void restart() throws BadInputException, IOException {
    flush();
    Replay next = station.replay(options, judged::add);
    close();
    run = next;
    end = Optional.empty();
  }

  private void flush() throws IOException {
    run.flush();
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
  }

  /** Ends the current run. */
  @Override
  public void close() {
    summary.endRun(run.counters());
    run.close();
  }
}
