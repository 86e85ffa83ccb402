package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Shape;
import org.wayguard.api.ground.TrafficControl;
import org.wayguard.api.map.LocalMap;
import org.wayguard.api.message.StationType;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.MessageType;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trafficcontrol.zone.Body;
import org.wayguard.trafficcontrol.zone.Leader;
import org.wayguard.trafficcontrol.zone.Limits;
import org.wayguard.trafficcontrol.zone.Outline;
import org.wayguard.trafficcontrol.zone.ZoneCache;

/**
 * Traffic control on a rig. Its duties are the heartbeat and the reading of reports, and two slow
 * ones that hold up neither: reading files and preparing zones, and storing the roster.
 */
final class Supervisor implements Application.Instance, TrafficControl {
  private static final System.Logger LOG = System.getLogger(Supervisor.class.getName());

  /** Seconds between heartbeats. */
  private static final double PERIOD = 0.01;

  /** Seconds between looks at the settings and the wanted zones. */
  private static final double UPKEEP = 0.02;

  private static final int ZONES_IN_UPKEEP = 4;

  /** Between attempts at a file that could not be read. */
  private static final long RETRY_NANOS = 5_000_000_000L;

  /** The state is a list: the last command's microseconds, and the packed arrivals. */
  private static final int LAYOUT = 1;

  private final Application.Context context;
  private final Rig rig;
  private final Supplier<Setup> setup;
  private final ZoneCache zones;
  private final Tally tally = new Tally();
  private final OperatorStops stops;
  private final Inbox inbox;
  private final Dispatcher dispatcher;

  /** Absent in a simulation, which never restarts. */
  private final Optional<Roster> roster;

  private final Rig.Duty intake;
  private final Optional<Rig.Duty> storing;
  private final List<Rig.Duty> duties = new ArrayList<>();
  private final List<MessageBus.Subscription> subscriptions = new ArrayList<>();

  /** Nothing is sent before the first has been read, since it holds the keys. */
  private volatile Optional<Ground> ground = Optional.empty();

  /** Whether the first reports, with those of a predecessor, have been taken in. */
  private volatile boolean caughtUp;

  /** After a restart, nothing is sent before the roster has been read. */
  private volatile boolean recalled;

  private final AtomicBoolean urgent = new AtomicBoolean();
  private long groundRead;

  Supervisor(
      Application.Context context,
      Rig rig,
      Supplier<Setup> setup,
      ZoneCache zones,
      Optional<Handover> predecessor) {
    this.context = context;
    this.rig = rig;
    this.setup = setup;
    this.zones = zones;
    Optional<Handover> handover = predecessor.filter(known -> known.version() == LAYOUT);
    List<?> state =
        handover.<List<?>>map(known -> (List<?>) known.state()).orElse(List.of(0L, List.of()));
    stops = new OperatorStops(rig.folder());
    inbox =
        new Inbox(
            tally,
            ((List<?>) state.get(1)).stream().map(one -> Arrival.unpack((List<?>) one)).toList());
    dispatcher = new Dispatcher(rig, zones, tally, stops, (Long) state.get(0));
    roster = context.home().map(home -> new Roster(rig, dispatcher, stops));
    recalled = handover.isPresent() || roster.isEmpty();
    storing = roster.map(kept -> rig.every("track-roster", Roster.PERIOD, () -> keep(kept)));
    storing.ifPresent(duties::add);
    duties.add(rig.every("track-upkeep", UPKEEP, this::upkeep));
    intake = rig.every("track-reports", 1, this::readReports);
    duties.add(intake);
    duties.add(rig.every("track-heartbeat", PERIOD, () -> ready().ifPresent(dispatcher::beat)));
    for (TrackTopic topic : Inbox.TOPICS) {
      subscriptions.add(rig.bus().subscribe(topic.filter(), this::receive));
    }
  }

  private void receive(Object content) {
    inbox.add(new Arrival(content, rig.clock().now(), rig.clock().monotonicNanos(), false));
    intake.wake();
  }

  private void readReports() {
    TrackSettings track = setup.get().track();
    List<Report> reports = inbox.read(track);
    if (urgent.getAndSet(false) || !reports.isEmpty()) {
      dispatcher.react(reports, track, ready());
    }
    if (!caughtUp) {
      caughtUp = true;
      storing.ifPresent(Rig.Duty::wake);
    }
  }

  private Optional<Ground> ready() {
    return recalled ? ground : Optional.empty();
  }

  /** A stored state is silent, so it must not get in before a predecessor's. */
  private void keep(Roster kept) {
    if (caughtUp) {
      TrackSettings track = setup.get().track();
      kept.recall(track);
      recalled = true;
      kept.update(track);
    }
  }

  private void upkeep() {
    Setup wanted = setup.get();
    Optional<Ground> before = ground;
    Optional<String> fault = before.flatMap(Ground::anyFault);
    long now = rig.clock().monotonicNanos();
    if (before.isEmpty()
        || before.get().setup.revision() != wanted.revision()
        || (fault.isPresent() && now - groundRead > RETRY_NANOS)) {
      stops.load();
      Ground next = new Ground(wanted, Optional.of(rig.folder()), before);
      ground = Optional.of(next);
      groundRead = rig.clock().monotonicNanos();
      if (!next.anyFault().equals(fault)) {
        next.anyFault()
            .ifPresentOrElse(
                why -> LOG.log(Level.ERROR, why + "; vehicles are stopped until it can be read"),
                () -> LOG.log(Level.INFO, "the files of traffic control can be read again"));
      }
    }
    if (before.isEmpty()) {
      // The first zone loads classes, which would hold up a heartbeat.
      zones
          .zone(Body.CAR, Limits.CAR, 0, 0, 0, () -> true)
          .brakeLevel(Outline.ORIGIN, 0, Leader.NONE, 0);
    }
    int prepared = 0;
    while (prepared < ZONES_IN_UPKEEP && zones.prepare()) {
      prepared++;
    }
  }

  @Override
  public List<Bulletin> judged(Judgement judgement) {
    if (judgement.type() == MessageType.CAM && !judgement.copy()) {
      context
          .find(LocalMap.class)
          .flatMap(map -> judgement.sender().flatMap(map.actionable(judgement.time())::vehicle))
          // If this CAM was not admitted, the view gives an earlier one.
          .filter(entry -> judgement.message().equals(Optional.of(entry.message())))
          .filter(entry -> entry.message().stationType() != StationType.ROAD_SIDE_UNIT)
          .ifPresent(this::receive);
    }
    return List.of();
  }

  @Override
  public Map<String, Object> status(Instant now) {
    Optional<Turn> turn = dispatcher.last();
    List<Turn.Seen> vehicles = turn.map(last -> last.vehicles).orElse(List.of());
    List<Decision> decisions = vehicles.stream().flatMap(seen -> seen.decision().stream()).toList();
    return Fields.of("vehicles", vehicles.size())
        .and("commanded", decisions.size())
        .and("allowed", decisions.stream().filter(Decision::allowed).count())
        .and("objects", turn.map(last -> last.obstacles.size()).orElse(0) - vehicles.size())
        .and("sensors", turn.map(last -> last.sensors.size()).orElse(0))
        .and("geofences", ground.map(known -> known.geofences.size()).orElse(0))
        .and("map", ground.flatMap(known -> known.map).isPresent())
        .and("fault", ground.flatMap(Ground::anyFault).or(() -> roster.flatMap(Roster::fault)))
        .and("stopped", stops.state().fields())
        .and("rough", dispatcher.roughCommands())
        .and(tally.fields());
  }

  /** A row for each vehicle of the last turn. */
  List<Fields> rows() {
    return dispatcher.last().stream()
        .flatMap(
            turn ->
                turn.vehicles.stream()
                    .map(
                        seen ->
                            Fields.of("vehicle", seen.stance().id())
                                .and(Drawing.facts(turn, seen))))
        .toList();
  }

  OperatorStops.State stops() {
    return stops.state();
  }

  /** Takes silent vehicles off the ground, and names them. */
  List<String> forget(String pattern) {
    TrackSettings track = setup.get().track();
    List<String> gone = dispatcher.forget(Names.of(pattern), track.silence());
    if (!gone.isEmpty() && roster.isPresent()) {
      try {
        roster.get().store(track);
      } catch (IOException e) {
        throw new UncheckedIOException(
            "they are forgotten, but will be back after a restart: " + e, e);
      }
    }
    return gone;
  }

  @Override
  public List<Shape> ground() {
    return ground.map(Ground::shapes).orElse(List.of());
  }

  @Override
  public List<Shape> traffic() {
    return dispatcher.last().map(turn -> Drawing.of(turn, zones)).orElse(List.of());
  }

  @Override
  public void stopTraffic(Optional<String> vehicle) {
    try {
      stops.stop(
          vehicle,
          () -> {
            urgent.set(true);
            intake.wake();
          });
    } catch (IOException e) {
      throw new UncheckedIOException("the stop holds, but will not outlast a restart: " + e, e);
    }
  }

  @Override
  public void resumeTraffic(Optional<String> vehicle) {
    try {
      stops.resume(vehicle);
    } catch (IOException e) {
      throw new UncheckedIOException("the stop still holds, since it cannot be erased: " + e, e);
    }
  }

  @Override
  public Optional<Handover> handOver() {
    List<List<Object>> arrivals =
        Stream.concat(dispatcher.arrivals().stream(), inbox.unread().stream())
            .map(Arrival::pack)
            .toList();
    return Optional.of(new Handover(LAYOUT, List.of(dispatcher.lastMicros(), arrivals)));
  }

  @Override
  public void stop() {
    subscriptions.forEach(MessageBus.Subscription::close);
    duties.forEach(Rig.Duty::close);
  }
}
