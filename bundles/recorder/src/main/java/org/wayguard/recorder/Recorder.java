package org.wayguard.recorder;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.wayguard.api.live.Note;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.live.Tap;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.trafficfiles.CapturedPacket;
import org.wayguard.trafficfiles.RecordingFormat;

/** Takes down what a station sees and does. Its callers only queue, and never meet the disk. */
final class Recorder implements StationListener, Tap, Reporter {
  /** About what an ego state with a few radar tracks takes. */
  private static final int EGO_BYTES = 512;

  private final Backlog backlog = new Backlog();
  private final Journal journal;
  private final Clock clock;
  private final CountDownLatch begun = new CountDownLatch(1);

  Recorder(Journal journal, Clock clock) {
    this.journal = journal;
    this.clock = clock;
  }

  void configure(RecorderSettings settings) {
    backlog.add(Entry.Limits.of(settings));
  }

  /** Hands all that is queued to the operating system; for the recorder's own thread. */
  void write() {
    journal.write(backlog.takeAll());
    begun.countDown();
  }

  @Override
  public void judged(Judgement judgement) {
    if (judgement.arrival() instanceof Frame frame) {
      backlog.add(
          new Entry.Data(
              true, frame.bytes().length(), () -> List.of(RecordingFormat.received(frame))));
    }
  }

  @Override
  public void located(EgoState ego) {
    Instant seen = clock.now();
    add(EGO_BYTES, () -> RecordingFormat.ego(seen, ego));
  }

  @Override
  public void noted(Note note) {
    backlog.add(new Entry.Noted(note));
  }

  @Override
  public void sent(Frame frame) {
    add(frame.bytes().length(), () -> List.of(RecordingFormat.sent(frame)));
  }

  @Override
  public void can(String bus, CanFrame frame) {
    add(frame.data().length(), () -> List.of(RecordingFormat.can(bus, frame)));
  }

  @Override
  public void gnss(Instant time, String line) {
    add(line.length(), () -> RecordingFormat.gnss(time, line));
  }

  private void add(int bytes, Supplier<List<CapturedPacket>> packets) {
    backlog.add(new Entry.Data(false, bytes, packets));
  }

  @Override
  public String name() {
    return "recorder";
  }

  @Override
  public Map<String, Object> status() {
    return journal.status();
  }

  /** Waits for the first file, or for the reason why there is none. Neither stops the station. */
  @Override
  public List<String> awaitReady() {
    try {
      return begun.await(10, TimeUnit.SECONDS) && !journal.stopped()
          ? List.of()
          : List.of("recorder=stopped");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return List.of();
    }
  }
}
