package org.wayguard.station;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.check.Stage;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.LiveStation;
import org.wayguard.api.live.Note;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.PlainHome;

/** A running station on a bench, with a listener that keeps all it hears. */
final class LiveBench implements StationListener, AutoCloseable {
  final Bench bench;
  final Switchboard switchboard;
  final LiveStation.Session session;
  final List<Judgement> judgements = new CopyOnWriteArrayList<>();
  final List<Arrival> decided = new CopyOnWriteArrayList<>();
  final List<Bulletin> bulletins = new CopyOnWriteArrayList<>();
  final List<Note> notes = new CopyOnWriteArrayList<>();
  final List<String> rollbacks = new CopyOnWriteArrayList<>();
  private int fed;

  LiveBench(Stage... stages) throws BadInputException {
    this(new SystemClock(), stages);
  }

  LiveBench(Clock clock, Stage... stages) throws BadInputException {
    bench = new Bench(Bench.LIMITS, clock, stages);
    switchboard = bench.host.switchboard();
    bench.host.listeners().add(this);
    session = bench.host.start(bench.authority.trust(), PlainHome.of(Path.of("unused")));
  }

  /** Feeds the next rows of one sender, a second apart from 0, and waits for their judgements. */
  void feed(int rows) {
    for (int i = 0; i < rows; i++) {
      session.intake().offer(Bench.row(1, fed++));
    }
    await()
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofSeconds(60))
        .until(() -> judgements.size() == fed);
    session.drain();
  }

  long swap(String bundle, Object service) throws BadInputException {
    long id = bench.standBy(bundle, service);
    switchboard.decide(id, new Switchboard.Probation(1, rollbacks::add));
    return id;
  }

  @Override
  public void judged(Judgement judgement) {
    decided.add(judgement.arrival());
    judgements.add(judgement);
  }

  @Override
  public void located(EgoState ego) {
    decided.add(ego);
  }

  @Override
  public void published(Bulletin bulletin) {
    bulletins.add(bulletin);
  }

  @Override
  public void noted(Note note) {
    notes.add(note);
  }

  @Override
  public void close() {
    session.close();
  }
}
