package org.wayguard.warnings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.map.LocalMap;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/** Looks for dangers in the map's actionable view, on each message and each move of our own. */
final class Lookout implements Application.Instance {
  /** The cause code {@code dangerousSituation}, whose first subcause is the brake light. */
  private static final int DANGEROUS_SITUATION = 99;

  private static final String SUDDEN_APPEARANCE = "sudden-appearance";

  /** The reasons of a plausible message whose vehicle nothing has yet shown to be there. */
  private static final Set<String> UNPROVEN =
      Set.of("unconfirmed", "false-handover", "denm-without-cam");

  /** Seconds; a motion that is older tells too little of the present. */
  private static final double MAX_AGE = 2;

  /**
   * The state is a list: the episodes, and our own state if known. Trends form anew in half a
   * second.
   */
  private static final int LAYOUT = 1;

  private static final String SELF = "ego";

  private final Application.Context context;
  private final Supplier<WarningSettings> settings;
  private final Episodes episodes = new Episodes();
  private final Trends<Sender> trends = new Trends<>();
  private final Trends<String> ownTrend = new Trends<>();
  private Optional<EgoState> own = Optional.empty();

  Lookout(
      Application.Context context,
      Supplier<WarningSettings> settings,
      Optional<Handover> predecessor) {
    this.context = context;
    this.settings = settings;
    if (predecessor.isPresent() && predecessor.get().version() == LAYOUT) {
      List<?> state = (List<?>) predecessor.get().state();
      episodes.restore((List<?>) state.get(0));
      own = ((Optional<?>) state.get(1)).map(EgoState.class::cast);
    }
  }

  @Override
  public List<Bulletin> judged(Judgement judgement) {
    Instant now = judgement.time();
    LocalMap map =
        own.isEmpty() || judgement.copy() ? null : context.find(LocalMap.class).orElse(null);
    if (map == null) {
      return List.of();
    }
    LocalMap.View view = map.actionable(now);
    if (judgement.type() == MessageType.DENM) {
      return warn(map, now, List.of(), view.events());
    }
    MapEntry<Cam> cam = judgement.sender().flatMap(view::vehicle).orElse(null);
    if (cam == null) {
      return List.of();
    }
    trends.note(cam.sender(), cam.message().time().orElse(cam.received()), cam.message().motion());
    return warn(map, now, List.of(cam), List.of());
  }

  @Override
  public List<Bulletin> located(EgoState ego) {
    own = Optional.of(ego);
    ownTrend.note(SELF, ego.time(), ego.motion());
    return context
        .find(LocalMap.class)
        .map(
            map -> {
              LocalMap.View view = map.actionable(ego.time());
              return warn(map, ego.time(), view.vehicles(), view.events());
            })
        .orElse(List.of());
  }

  private List<Bulletin> warn(
      LocalMap map, Instant now, List<MapEntry<Cam>> vehicles, List<MapEntry<Denm>> events) {
    Optional<Mover> driving =
        own.filter(state -> !state.motion().reversing())
            .flatMap(
                state ->
                    mover(
                        ownTrend.complete(SELF, state.motion()),
                        state.time(),
                        now,
                        Mover.USUAL_LENGTH))
            .filter(ego -> ego.speed() >= Mover.MIN_SPEED);
    if (driving.isEmpty()) {
      return List.of();
    }
    Mover ego = driving.get();
    WarningSettings limits = settings.get();
    List<Danger> dangers = new ArrayList<>();
    for (MapEntry<Denm> event : events) {
      if (brakeLight(event, ego, map.actionable(now), limits)) {
        dangers.add(new Danger(Danger.EMERGENCY_BRAKE, event, OptionalDouble.empty()));
      }
    }
    for (MapEntry<Cam> vehicle : vehicles) {
      watch(vehicle, ego, now, limits, dangers);
    }
    if (dangers.isEmpty()) {
      return List.of();
    }
    List<Bulletin> bulletins = new ArrayList<>();
    for (Danger danger : dangers) {
      if (danger.cause().reasons().stream().noneMatch(reason -> UNPROVEN.contains(reason.code()))
          && !onProbation(map, danger.cause().sender(), now, limits)
          && episodes.starts(danger, now, limits.rearm())) {
        bulletins.add(danger.bulletin(now, ego));
      }
    }
    return bulletins;
  }

  /** An event without a heading has that of its sender's CAMs. */
  private static boolean brakeLight(
      MapEntry<Denm> event, Mover ego, LocalMap.View view, WarningSettings limits) {
    Denm denm = event.message();
    if (denm.cause().filter(cause -> cause.code() == DANGEROUS_SITUATION).isEmpty()) {
      return false;
    }
    Motion motion = denm.motion();
    OptionalDouble heading =
        view.vehicle(event.sender())
            .map(cam -> cam.message().motion().heading())
            .orElse(OptionalDouble.empty());
    if (motion.heading().isEmpty() && heading.isPresent()) {
      motion = motion.withHeading(heading.getAsDouble());
    }
    return WayAhead.holds(ego, motion, denm.path(), limits);
  }

  private void watch(
      MapEntry<Cam> vehicle, Mover ego, Instant now, WarningSettings limits, List<Danger> dangers) {
    Cam cam = vehicle.message();
    Motion motion = trends.complete(vehicle.sender(), cam.motion());
    Optional<Mover> other =
        mover(motion, vehicle.received(), now, cam.length().orElse(Mover.USUAL_LENGTH));
    boolean braking =
        cam.controls().contains(Cam.Control.EMERGENCY_BRAKE)
            || (motion.acceleration().orElse(0) <= -limits.hardBraking()
                && motion.speed().orElse(Mover.MIN_SPEED) >= Mover.MIN_SPEED);
    if (braking
        && !motion.reversing()
        && Seconds.between(vehicle.received(), now) <= MAX_AGE
        && WayAhead.holds(
            ego,
            other.map(moved -> motion.withPosition(moved.front())).orElse(motion),
            cam.path().orElse(List.of()),
            limits)) {
      dangers.add(new Danger(Danger.EMERGENCY_BRAKE, vehicle, OptionalDouble.empty()));
    }
    OptionalDouble seconds =
        other.isEmpty()
            ? OptionalDouble.empty()
            : Crossing.timeToCollision(ego, other.get(), limits);
    if (seconds.isPresent()) {
      dangers.add(new Danger(Danger.INTERSECTION_COLLISION, vehicle, seconds));
    }
  }

  private static Optional<Mover> mover(Motion motion, Instant held, Instant now, double length) {
    double age = Seconds.between(held, now);
    return Math.abs(age) > MAX_AGE ? Optional.empty() : Mover.of(motion, Math.max(0, age), length);
  }

  /** A roadside attacker's ghost starts where it is needed; real traffic drives into range. */
  private static boolean onProbation(
      LocalMap map, Sender sender, Instant now, WarningSettings limits) {
    return map.history(sender)
        .flatMap(history -> history.lastBecause(SUDDEN_APPEARANCE))
        .filter(appeared -> Math.abs(Seconds.between(appeared, now)) < limits.probation())
        .isPresent();
  }

  @Override
  public Map<String, Object> status(Instant now) {
    return Fields.of("emergencyBrake", episodes.count(Danger.EMERGENCY_BRAKE))
        .and("intersectionCollision", episodes.count(Danger.INTERSECTION_COLLISION));
  }

  @Override
  public Optional<Handover> handOver() {
    return Optional.of(new Handover(LAYOUT, List.of(episodes.snapshot(), own)));
  }
}
