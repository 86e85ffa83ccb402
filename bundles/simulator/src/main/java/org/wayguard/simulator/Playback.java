package org.wayguard.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.message.Message;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/** Turns a scene into what the ego measures and hears. */
final class Playback {
  /** Metres: the shortest and the longest radio range. */
  static final double MIN_RANGE = 300;

  static final double MAX_RANGE = 500;

  /** What brings the messages of one pseudonym to the ego, if it can carry them. */
  interface Link {
    /** {@code motion} is what the sender believes of itself. */
    Optional<Arrival> carry(Message message, Motion motion, Instant received);
  }

  private final Scene scene;
  private final Conditions conditions;
  private final Instant start;

  Playback(Scene scene, Conditions conditions, Instant start) {
    this.scene = scene;
    this.conditions = conditions;
    this.start = start;
  }

  /** In order of time. The draws do not depend on the link, the loss or the noise. */
  List<Arrival> arrivals(Function<Pseudonym, Link> links, Dice dice) {
    List<Arrival> arrivals = new ArrayList<>(egoStates(dice.fork()));
    double range = dice.between(MIN_RANGE, MAX_RANGE);
    // A vehicle keeps its receiver, and that receiver's error, when it changes its pseudonym.
    Map<Vehicle, Navigation> receivers = new HashMap<>();
    for (Pseudonym sender : scene.senders()) {
      Navigation navigation =
          receivers.computeIfAbsent(sender.vehicle(), vehicle -> navigation(vehicle, dice.fork()));
      Link link = links.apply(sender);
      for (Facility facility : sender.facilities()) {
        Dice channel = dice.fork();
        for (Message message : facility.messages(sender, navigation)) {
          Instant sent = message.time().orElseThrow();
          Motion motion =
              message instanceof Iclcm ? navigation.at(sent).motion() : message.motion();
          Optional<Arrival> arrival = link.carry(message, motion, sent.plus(latency(channel)));
          if (!channel.chance(conditions.loss()) && distance(sender, sent) <= range) {
            arrival.ifPresent(arrivals::add);
          }
        }
      }
    }
    arrivals.sort(Comparator.comparing(Arrival::time));
    return arrivals;
  }

  List<Episode> episodes() {
    return scene.acts().stream()
        .map(act -> new Episode(act.station(), act.kind(), time(act.from()), time(act.to())))
        .sorted(Comparator.comparing(Episode::from))
        .toList();
  }

  private List<EgoState> egoStates(Dice dice) {
    Navigation navigation = navigation(scene.ego(), dice.fork());
    Radar radar = new Radar(scene, conditions.noise(), dice.fork());
    double vdopPerHdop = dice.between(1.3, 1.9);
    return navigation.fixes(0, scene.seconds()).stream()
        .map(
            fix ->
                new EgoState(
                        fix.time(),
                        fix.motion(),
                        OptionalDouble.of(navigation.hdop(fix.second())),
                        OptionalDouble.of(navigation.hdop(fix.second()) * vdopPerHdop),
                        Optional.of(radar.scan(fix.second())))
                    .withStation(Scene.EGO))
        .toList();
  }

  private Navigation navigation(Vehicle vehicle, Dice dice) {
    return new Navigation(
        vehicle.course(),
        scene.receiver(vehicle),
        scene.road().origin(),
        start,
        conditions.noise(),
        dice);
  }

  /** From the fix to the reception: 5 to 50 ms, and mostly short. */
  private static Duration latency(Dice dice) {
    return Duration.of(Math.round(5000 * Math.pow(10, dice.between(0, 1))), ChronoUnit.MICROS);
  }

  private double distance(Pseudonym sender, Instant time) {
    double second = Seconds.between(start, time);
    return scene.ego().course().at(second).to(sender.vehicle().course().front(second)).length();
  }

  private Instant time(double second) {
    return start.plusMillis(Math.round(second * 1000));
  }
}
