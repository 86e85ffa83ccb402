package org.wayguard.localmap;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Fields;
import org.wayguard.api.map.LocalMap;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.map.SenderHistory;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/** The map of one run. */
final class DynamicMap implements Application.Instance, LocalMap {
  /** The state is a list: the senders' rows, the events' rows, and the two counts. */
  private static final int LAYOUT = 1;

  private final Supplier<MapSettings> settings;
  private final SenderTable senders = new SenderTable();
  private final EventTable events = new EventTable();
  private long sweptSecond = Long.MIN_VALUE;
  private long ignored;
  private long evicted;

  DynamicMap(Supplier<MapSettings> settings, Optional<Handover> predecessor) {
    this.settings = settings;
    if (predecessor.isPresent() && predecessor.get().version() == LAYOUT) {
      List<?> state = (List<?>) predecessor.get().state();
      ((List<?>) state.get(0)).forEach(row -> senders.restore((List<?>) row));
      ((List<?>) state.get(1)).forEach(row -> events.restore((List<?>) row));
      ignored = (Long) state.get(2);
      evicted = (Long) state.get(3);
    }
  }

  @Override
  public Optional<Handover> handOver() {
    return Optional.of(
        new Handover(LAYOUT, List.of(senders.rows(), events.rows(), ignored, evicted)));
  }

  @Override
  public List<Bulletin> judged(Judgement judgement) {
    sweep(judgement.time());
    MapSettings limits = settings.get();
    Message message = judgement.message().orElse(null);
    if (judgement.copy() || judgement.authentication().signature() == SignatureStatus.INVALID) {
      ignored++;
    } else if (message instanceof Cam cam) {
      MapEntry<Cam> entry =
          entry(
              judgement, cam, judgement.time().plus(Seconds.toDuration(limits.vehicleLifetime())));
      evicted += senders.hear(entry, Optional.of(entry), limits.maxSenders());
    } else if (message instanceof Denm denm) {
      MapEntry<Denm> entry = entry(judgement, denm, expiry(judgement, denm));
      evicted += senders.hear(entry, Optional.empty(), limits.maxSenders());
      evicted += events.hear(entry, limits.maxEvents());
    }
    return List.of();
  }

  @Override
  public List<Bulletin> located(EgoState ego) {
    sweep(ego.time());
    return List.of();
  }

  private void sweep(Instant now) {
    if (now.getEpochSecond() != sweptSecond) {
      sweptSecond = now.getEpochSecond();
      senders.sweep(now);
      events.sweep(now);
    }
  }

  /** On our clock, and no later than if the event had been detected just now. */
  private static Instant expiry(Judgement judgement, Denm denm) {
    Duration offset =
        Seconds.toDuration(judgement.measures().getOrDefault(Finding.CLOCK_OFFSET, 0.0));
    return Collections.min(
        List.of(
            denm.expiry().minus(offset),
            judgement.time().plus(Seconds.toDuration(denm.validity()))));
  }

  private static <M extends Message> MapEntry<M> entry(
      Judgement judgement, M message, Instant expiry) {
    return new MapEntry<>(
        judgement.sender().orElseThrow(),
        message,
        judgement.time(),
        expiry,
        judgement.authentication(),
        judgement.verdict().orElse(Verdict.NEUTRAL),
        judgement.reasons());
  }

  @Override
  public View all(Instant now) {
    return new Selection(senders, events, Grade.ERRONEOUS, now);
  }

  @Override
  public View actionable(Instant now) {
    return new Selection(senders, events, Grade.worstAdmitted(settings.get().actOn()), now);
  }

  @Override
  public Optional<SenderHistory> history(Sender sender) {
    return senders.history(sender);
  }

  @Override
  public Map<String, Object> status(Instant now) {
    return Fields.of("actOn", settings.get().actOn())
        .and("vehicles", all(now).vehicles().size())
        .and("actionableVehicles", actionable(now).vehicles().size())
        .and("events", all(now).events().size())
        .and("actionableEvents", actionable(now).events().size())
        .and("ignored", ignored)
        .and("evicted", evicted);
  }

  private record Selection(SenderTable senders, EventTable table, Grade worst, Instant now)
      implements View {
    @Override
    public Optional<MapEntry<Cam>> vehicle(Sender sender) {
      return senders.vehicle(sender, worst, now);
    }

    @Override
    public List<MapEntry<Cam>> vehicles() {
      return senders.vehicles(worst, now);
    }

    @Override
    public List<MapEntry<Denm>> events() {
      return table.events(worst, now);
    }
  }
}
