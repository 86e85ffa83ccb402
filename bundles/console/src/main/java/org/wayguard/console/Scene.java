package org.wayguard.console;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Instances;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Note;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.map.LocalMap;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Clock;
import org.wayguard.api.trust.TrustIndex;
import org.wayguard.api.trust.TrustSystem;
import org.wayguard.api.vehicle.EgoState;

/**
 * Follows the station, and keeps the latest of everything for the page to fetch. Nothing is queued
 * for a browser, and the deciding thread shares no lock with one.
 */
final class Scene implements StationListener {
  /** A note of this kind shows its {@link #TEXT} as a banner; an empty text takes that away. */
  static final String CAPTION = "caption";

  static final String TEXT = "text";

  /** Seconds between two calls of {@link #tick}. */
  static final double TICK = 0.25;

  private static final System.Logger LOG = System.getLogger(Scene.class.getName());

  /** Longer than the time budget after which the station itself gives up on a bundle. */
  private static final long STALL_NANOS = TimeUnit.SECONDS.toNanos(3);

  /** How long the own position and the trust count as current, and a visitor as present. */
  private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(3);

  private record Stamped<T>(T value, long nanos) {}

  private final Instances instances;
  private final Clock clock;
  private final Senders senders = new Senders();
  private final EventLog log = new EventLog();
  private final Chronicle chronicle;
  private final Map<Verdict, LongAdder> verdicts = new EnumMap<>(Verdict.class);

  private volatile @Nullable Stamped<EgoState> ego;
  private volatile @Nullable Stamped<Fields> trust;
  private volatile List<Fields> hazards = List.of();
  private volatile Sighting sighting = Sighting.NONE;
  private volatile String caption = "";
  private volatile long ticked;
  private volatile long watched;

  Scene(Instances instances, Clock clock, Map<String, String> settings) {
    this.instances = instances;
    this.clock = clock;
    chronicle = new Chronicle(log, settings);
    Stream.of(Verdict.values()).forEach(verdict -> verdicts.put(verdict, new LongAdder()));
    ticked = clock.monotonicNanos();
    watched = ticked - FRESH_NANOS;
  }

  @Override
  public void judged(Judgement judgement) {
    if (judgement.verdict().isEmpty()) {
      return;
    }
    Verdict verdict = judgement.verdict().get();
    requireNonNull(verdicts.get(verdict)).increment();
    Optional<Sender> sender = judgement.sender();
    // Anyone can send a copy, so it says nothing of its sender.
    if (sender.isPresent() && !judgement.copy()) {
      long nanos = clock.monotonicNanos();
      if (judgement.message().orElse(null) instanceof Cam cam) {
        senders.hear(sender.get(), cam, judgement, nanos);
      }
      if (verdict == Verdict.ERRONEOUS) {
        chronicle.erroneous(sender.get(), judgement, nanos);
      }
    }
  }

  @Override
  public void located(EgoState state) {
    ego = new Stamped<>(state, clock.monotonicNanos());
  }

  @Override
  public void published(Bulletin bulletin) {
    switch (bulletin.stream()) {
      case "trust" -> trust = new Stamped<>(bulletin.row(), clock.monotonicNanos());
      case "warning" -> chronicle.warned(clock.now(), bulletin.row());
      default -> {}
    }
  }

  @Override
  public void noted(Note note) {
    if (!note.kind().equals(CAPTION)) {
      chronicle.noted(note);
      return;
    }
    caption = EventLog.shortened(note.details().getOrDefault(TEXT, "").strip());
    if (!caption.isEmpty()) {
      log.add(note.time(), EventLog.Level.INFO, CAPTION, caption);
    }
  }

  /** On the deciding thread, which it thereby shows to be alive. */
  void tick() {
    long nanos = clock.monotonicNanos();
    ticked = nanos;
    senders.forgetSilent(nanos);
    try {
      boolean alone = nanos - watched >= FRESH_NANOS;
      chronicle.review(instances, alone ? Sighting.NONE : sighting, clock.now(), nanos);
      hazards =
          alone
              ? List.of()
              : instances
                  .find(LocalMap.class)
                  .map(map -> hazards(map.all(clock.now())))
                  .orElse(List.of());
    } catch (RuntimeException | LinkageError e) {
      LOG.log(
          System.Logger.Level.DEBUG,
          "an application has failed, which the station reports itself",
          e);
    }
  }

  /** From a visitor's thread. Its changes become events for as long as a visitor is there. */
  void sighted(Sighting latest) {
    sighting = latest;
    watched = clock.monotonicNanos();
  }

  boolean stalled() {
    return clock.monotonicNanos() - ticked > STALL_NANOS;
  }

  EventLog log() {
    return log;
  }

  Map<Verdict, ? extends Number> verdicts() {
    return verdicts;
  }

  Fields picture() {
    long nanos = clock.monotonicNanos();
    Optional<TrustSystem> rater = instances.find(TrustSystem.class);
    Map<Sender, Double> ratings =
        fresh(trust, nanos)
            .flatMap(row -> rater)
            .flatMap(TrustSystem::latest)
            .map(TrustIndex::vehicles)
            .orElse(Map.of());
    return Fields.of("time", clock.now())
        .and("stalled", stalled())
        .and("caption", caption)
        .and("lastEvent", log.last())
        .and("ego", fresh(ego, nanos).map(state -> Places.of(state.motion())))
        .and("vehicles", senders.rows(nanos, ratings))
        .and("crowded", senders.full())
        .and("hazards", hazards)
        .and("trust", rater.map(present -> fresh(trust, nanos).orElse(Fields.NONE)));
  }

  private static <T> Optional<T> fresh(@Nullable Stamped<T> stamped, long nanos) {
    return stamped != null && nanos - stamped.nanos() < FRESH_NANOS
        ? Optional.of(stamped.value())
        : Optional.empty();
  }

  /** No more than a map can show to any purpose. */
  private static List<Fields> hazards(LocalMap.View map) {
    return map.events().stream()
        .limit(EventLog.KEPT)
        .map(
            entry ->
                Fields.of("id", Senders.id(entry.sender()) + "/" + entry.message().action())
                    .and("station", entry.sender().station())
                    .and("position", entry.message().motion().position().map(Places::point))
                    .and("cause", entry.message().cause().map(Cause::code))
                    .and("verdict", entry.verdict())
                    .and("trusted", entry.authentication().trusted()))
        .toList();
  }
}
