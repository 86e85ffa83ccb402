package org.wayguard.trustsystem;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Fields;
import org.wayguard.api.map.LocalMap;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.trust.TrustIndex;
import org.wayguard.api.trust.TrustSystem;
import org.wayguard.api.vehicle.EgoState;

/** The trust system of one run. */
final class Assessor implements Application.Instance, TrustSystem {
  /** Of the {@link Tape}. Any change to a {@code transfer} method needs a new one. */
  private static final int LAYOUT = 3;

  /** Seconds by which time must go back to show that the clock was set. */
  private static final double CLOCK_STEP = 2;

  /** Those that are no traffic to follow or to merge with. */
  private static final Set<StationType> NO_VEHICLES =
      Set.of(StationType.ROAD_SIDE_UNIT, StationType.PEDESTRIAN, StationType.ANIMAL);

  private final Application.Context context;
  private final Supplier<TrustSettings> settings;
  private final Environment environment;
  private final Runnable withdraw;
  private Ego ego = new Ego();
  private Traffic traffic = new Traffic();
  private Leader leader = new Leader();
  private volatile Optional<TrustIndex> latest = Optional.empty();

  Assessor(
      Application.Context context,
      Supplier<TrustSettings> settings,
      Optional<Handover> predecessor,
      Function<TrustSystem, Runnable> offer) {
    this.context = context;
    this.settings = settings;
    environment =
        new Environment(
            context.home().map(home -> Archivist.start(home, () -> settings.get().maxCircles())));
    predecessor
        .filter(handover -> handover.version() == LAYOUT)
        .ifPresent(handover -> transfer(new Tape((List<?>) handover.state())));
    withdraw = context.home().isPresent() ? offer.apply(this) : () -> {};
  }

  @Override
  public Optional<TrustIndex> latest() {
    return latest;
  }

  @Override
  public List<Bulletin> judged(Judgement judgement) {
    if (judgement.copy() || judgement.authentication().signature() == SignatureStatus.INVALID) {
      return List.of();
    }
    double now = Seconds.sinceEpoch(judgement.time());
    Message message = judgement.message().orElse(null);
    if (message instanceof Cam cam && !NO_VEHICLES.contains(cam.stationType())) {
      traffic.hear(judgement, cam, ego.blind(now), settings.get().maxVehicles());
    } else if (message instanceof Iclcm iclcm) {
      judgement
          .sender()
          .flatMap(traffic::find)
          .ifPresent(
              vehicle ->
                  vehicle.interaction.hear(
                      now, iclcm, vehicle, ego, traffic, settings.get().laneWidth()));
    }
    return List.of();
  }

  @Override
  public List<Bulletin> located(EgoState state) {
    TrustSettings now = settings.get();
    if (Seconds.sinceEpoch(state.time()) < ego.time() - CLOCK_STEP) {
      ego = new Ego();
      traffic = new Traffic();
      leader = new Leader();
    }
    ego.locate(state);
    traffic.forget(ego.time(), Vehicle.LIFETIME);
    List<String> notes = new ArrayList<>();
    if (ego.blind(ego.time())) {
      notes.add("our own position is poor, so it is held against nobody");
    }
    List<Vehicle> present = traffic.present(ego.time()).toList();
    Optional<Scene> scene = Scene.of(ego, present);
    scene.ifPresent(around -> Reaction.watch(around, now.laneWidth()));
    Leader.Sighting ahead =
        scene
            .map(around -> leader.follow(around, traffic, now, notes))
            .orElse(Leader.Sighting.NONE);
    ahead.vehicle().flatMap(this::hearsay).ifPresent(notes::add);

    double speed = RecommendedSpeed.at(state, context.find(LocalMap.class), now);
    OptionalDouble none = OptionalDouble.empty();
    Rating mio =
        ahead
            .vehicle()
            .map(vehicle -> vehicle.rating(vehicle.radar.trust(), ahead.fluctuation(), speed, now))
            .orElse(Rating.MISSING);
    Optional<Vehicle> partner = forwardPartner(now);
    Assessment assessment =
        new Assessment(
            ego.rating(now),
            mio,
            environment.rate(ego, traffic, now),
            partner.map(vehicle -> vehicle.rating(none, none, speed, now)).orElse(Rating.MISSING));
    Vehicle followed = ahead.vehicle().orElse(null);
    Map<Sender, Double> vehicles = new HashMap<>(2 * present.size());
    for (Vehicle vehicle : present) {
      OptionalDouble trust =
          vehicle.equals(followed) ? mio.index() : vehicle.trust(none, none, speed, now);
      if (trust.isPresent()) {
        vehicles.put(vehicle.sender, trust.getAsDouble());
      }
    }
    TrustIndex index =
        assessment.index(
            state.time(), ahead.vehicle().map(vehicle -> vehicle.sender), vehicles, now);
    latest = Optional.of(index);
    return List.of(
        new Bulletin(
            Assessment.STREAM,
            Assessment.row(index)
                .and("parts", assessment.parts())
                .and(
                    "neighbours",
                    places(scene.map(Scene::neighbours).orElse(List.of()), index, now))
                .and("notes", List.copyOf(notes))
                .and(
                    "figures",
                    environment
                        .figures()
                        .and(ahead.figures())
                        .and("recommendedSpeed", speed)
                        .and(
                            "forwardPartnerStation",
                            partner.map(vehicle -> vehicle.sender.station())))));
  }

  /**
   * The one that the settings name, or else the most credible that names us as its backward
   * partner.
   */
  private Optional<Vehicle> forwardPartner(TrustSettings now) {
    if (now.forwardPartner() >= 0) {
      return traffic.named(now.forwardPartner(), ego.time());
    }
    OptionalLong own = ego.state().station();
    return traffic
        .present(ego.time())
        .filter(
            vehicle ->
                own.isPresent()
                    && vehicle
                        .interaction
                        .current(ego.time())
                        .filter(iclcm -> iclcm.pairing().backward().equals(own))
                        .isPresent())
        .max(
            Comparator.<Vehicle, Boolean>comparing(vehicle -> vehicle.sender.signer().isPresent())
                .thenComparingDouble(vehicle -> vehicle.interaction.trust().orElse(0))
                .thenComparingLong(vehicle -> vehicle.sender.station()));
  }

  /** A note on the vehicle that the leader follows, if we do not hear it ourselves. */
  private Optional<String> hearsay(Vehicle vehicle) {
    return vehicle
        .interaction
        .current(ego.time())
        .map(Iclcm::mio)
        .filter(
            beyond ->
                beyond.range().isPresent()
                    && (beyond.station().isEmpty()
                        || traffic.named(beyond.station().getAsLong(), ego.time()).isEmpty()))
        .map(
            beyond ->
                String.format(
                    Locale.ROOT,
                    "a vehicle %.0f m ahead of station %d is known only through its report",
                    beyond.range().getAsDouble(),
                    vehicle.sender.station()));
  }

  /** The front is the most important object's, wherever that says it is. */
  private static Fields places(List<Neighbour> neighbours, TrustIndex index, TrustSettings now) {
    Fields places = Fields.NONE;
    for (Place place : Place.values()) {
      Optional<Sender> holder =
          (place == Place.FRONT ? index.mioSender() : Optional.<Sender>empty())
              .or(() -> place.holder(neighbours, now.laneWidth()).map(one -> one.vehicle().sender));
      places =
          places.and(
              place.key,
              holder.map(
                  sender ->
                      Fields.of("station", sender.station())
                          .and("trust", Optional.ofNullable(index.vehicles().get(sender)))));
    }
    return places;
  }

  @Override
  public Map<String, Object> status(Instant now) {
    return latest
        .map(Assessment::row)
        .orElse(Fields.NONE)
        .and("vehicles", traffic.present(Seconds.sinceEpoch(now)).count())
        .and("unrated", traffic.unrated())
        .and(environment.status());
  }

  @Override
  public Optional<Handover> handOver() {
    Tape tape = new Tape();
    transfer(tape);
    return Optional.of(new Handover(LAYOUT, tape.recording()));
  }

  private void transfer(Tape tape) {
    ego.transfer(tape);
    traffic.transfer(tape);
    leader.transfer(tape);
    environment.transfer(tape);
    latest = tape.pass(latest);
  }

  @Override
  public void stop() {
    withdraw.run();
    environment.stop();
  }
}
