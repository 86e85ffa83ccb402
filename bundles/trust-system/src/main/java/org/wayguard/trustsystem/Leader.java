package org.wayguard.trustsystem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Fields;
import org.wayguard.api.vehicle.RadarTrack;

/**
 * Finds the most important object, and holds its reports against the radar. A vehicle does not shed
 * that role by lying: it keeps it while the radar follows the target that once confirmed it, and
 * while its positions are too wild to say that it has left.
 */
final class Leader {
  /**
   * Seconds of silence from which a report is too old to compare: a CAM at the slowest rate is
   * overdue.
   */
  private static final double FRESH = 1.2;

  /**
   * Metres beyond the radar's target from which a sender that it never confirmed is another
   * vehicle.
   */
  private static final double BEYOND = 40;

  /** Metres of mismatch from which a target in a curve is taken for another object. */
  private static final double ELSEWHERE = 15;

  /** Seconds after a confirmed leader within which the next has to prove itself. */
  private static final double SUCCESSION = 5;

  private final RadarTarget radar = new RadarTarget();
  private final DistanceModel distance = new DistanceModel();
  private Fluctuation fluctuation = new Fluctuation();
  private Optional<Sender> sender = Optional.empty();

  /** The radar target that has confirmed the leader. */
  private OptionalLong lock = OptionalLong.empty();

  private double confirmed = Scale.NEVER;

  /**
   * The leader at one moment.
   *
   * @param vehicle absent if whatever is ahead is not heard
   * @param figures those of the distance model
   */
  record Sighting(Optional<Vehicle> vehicle, OptionalDouble fluctuation, Fields figures) {
    static final Sighting NONE =
        new Sighting(Optional.empty(), OptionalDouble.empty(), Fields.NONE);
  }

  Sighting follow(Scene scene, Traffic traffic, TrustSettings settings, List<String> notes) {
    Look look = new Look(scene, radar.scan(scene, settings.laneWidth()), settings);
    Optional<Vehicle> chosen = look.choose(sender.flatMap(traffic::find));
    // The lock outlasts a leader that has fallen silent, so that the vehicle beyond
    // is not taken for it.
    if (chosen.isPresent() ? !sender.equals(Optional.of(chosen.get().sender)) : !look.locked()) {
      sender = chosen.map(vehicle -> vehicle.sender);
      lock = OptionalLong.empty();
      fluctuation = new Fluctuation();
    }
    Optional<Vehicle> heard =
        chosen.filter(vehicle -> vehicle.silence(scene.time()) <= Vehicle.PRESENCE);
    OptionalDouble range = Scale.of(look.target.map(RadarTarget::distance));
    OptionalDouble gap = OptionalDouble.empty();
    if (heard.isPresent()) {
      gap = Comparison.gap(scene, heard.get());
      look.examine(heard.get(), gap, notes);
    } else {
      distance.update(
          scene.time(),
          range,
          gap,
          0,
          look.target.map(track -> track.rangeRate().orElse(0)).orElse(0.0));
      look.target.ifPresent(track -> notes.add("the radar sees a vehicle ahead that is not heard"));
    }
    return new Sighting(
        heard,
        fluctuation.trust(),
        Fields.of("distance", distance.distance())
            .and("distanceSource", distance.source())
            .and("radarRange", range)
            .and("reportedRange", gap));
  }

  void transfer(Tape tape) {
    radar.transfer(tape);
    distance.transfer(tape);
    fluctuation.transfer(tape);
    sender = tape.pass(sender);
    lock = tape.pass(lock);
    confirmed = tape.pass(confirmed);
  }

  /** The decisions at one ego state. */
  private final class Look {
    private final Scene scene;
    private final Optional<RadarTrack> target;
    private final TrustSettings settings;
    private final double laneWidth;
    private final boolean blind;

    Look(Scene scene, Optional<RadarTrack> target, TrustSettings settings) {
      this.scene = scene;
      this.target = target;
      this.settings = settings;
      laneWidth = settings.laneWidth();
      blind = scene.ego().blind(scene.time());
    }

    Optional<Vehicle> choose(Optional<Vehicle> incumbent) {
      Optional<Neighbour> placed =
          incumbent.flatMap(scene::find).filter(one -> one.mayLead(laneWidth));
      boolean fresh = incumbent.filter(this::fresh).isPresent();
      if (fresh
          && (blind || incumbent.get().credibility.excused())
          && (locked() || target.isEmpty())) {
        return incumbent;
      }
      Optional<Neighbour> seen =
          scene.neighbours().stream()
              .filter(one -> one.mayLead(laneWidth) && agrees(one.vehicle()))
              .min(
                  Comparator.comparingDouble(
                      one -> compare(one.vehicle()).orElseThrow().mismatch()));
      if (seen.isPresent()) {
        // The radar may have lost the leader, and caught the vehicle beyond it.
        boolean stays =
            fresh
                && (placed.isPresent()
                    ? locked()
                        || agrees(incumbent.get())
                        || (incumbent.get().radar.confirms() && nearer(placed.get(), seen.get()))
                    : locked() && incumbent.get().credibility.misbehaves());
        return stays ? incumbent : seen.map(Neighbour::vehicle);
      } else if (locked()) {
        return incumbent;
      }
      return byPositions(
          incumbent.filter(vehicle -> vehicle.silence(scene.time()) <= Vehicle.PRESENCE), placed);
    }

    /** The choice where the radar confirms nobody. */
    private Optional<Vehicle> byPositions(Optional<Vehicle> incumbent, Optional<Neighbour> placed) {
      Optional<Neighbour> nearest =
          scene.neighbours().stream()
              .filter(
                  one ->
                      one.leads(laneWidth)
                          && !one.vehicle().credibility.misbehaves()
                          && !hidden(one))
              .findFirst();
      if (incumbent.isPresent() && incumbent.get().credibility.misbehaves()) {
        boolean cutIn =
            nearest.isPresent()
                && Comparison.gap(scene, nearest.get().vehicle()).orElse(0)
                    < distance.distance().orElse(0);
        return cutIn ? nearest.map(Neighbour::vehicle) : incumbent;
      } else if (placed.isPresent()
          && (nearest.isEmpty() || !nearer(nearest.get(), placed.get()))) {
        return incumbent;
      }
      // With a target to account for, one that jumps about our lane may be it, whatever it says.
      return nearest
          .or(
              () ->
                  scene.neighbours().stream()
                      .filter(
                          one ->
                              one.vehicle().credibility.misbehaves()
                                  && one.inLane(0, laneWidth)
                                  && (one.offset().ahead() > 0 || target.isPresent()))
                      .findFirst())
          .map(Neighbour::vehicle);
    }

    private boolean hidden(Neighbour one) {
      return target.isPresent()
          && one.offset().ahead() - one.vehicle().length() > target.get().range() + BEYOND;
    }

    /** The data selection of the paper's figure 1, and what follows from it for trust. */
    void examine(Vehicle vehicle, OptionalDouble gap, List<String> notes) {
      double now = scene.time();
      boolean comparable = !blind && !vehicle.credibility.excused() && fresh(vehicle);
      Optional<Comparison> comparison = compare(vehicle).filter(any -> comparable);
      boolean agrees = comparison.filter(Comparison::agrees).isPresent();
      Optional<RadarTrack> echo =
          target.filter(
              track -> comparison.isEmpty() || agrees || !ofAnother(vehicle, comparison.get()));
      if (comparison.isPresent() && echo.isPresent()) {
        vehicle.radar.record(now, comparison.get(), now - confirmed <= SUCCESSION);
        vehicle.radar.learn(
            vehicle.length() + comparison.get().gap() - RadarTarget.distance(echo.get()),
            vehicle.cam().stationType());
        if (agrees) {
          lock = radar.identity(now);
          confirmed = now;
        } else {
          notes.add(
              "station "
                  + vehicle.sender.station()
                  + " is not where the radar sees the vehicle ahead");
        }
      }
      double ownSpeed = scene.pose().speed();
      // Equation 3b.
      double speed =
          echo.filter(track -> track.rangeRate().isPresent())
              .map(track -> ownSpeed + track.rangeRate().getAsDouble())
              .or(() -> vehicle.model.at(now).map(Pose::speed))
              .orElse(ownSpeed);
      fluctuation.record(now, speed);
      boolean usable = echo.isPresent() ? agrees : !blind && !vehicle.credibility.misbehaves();
      OptionalDouble range = Scale.of(echo.map(RadarTarget::distance));
      // With nothing better, the model's estimate of a wild sender's gap stands in for its reports.
      OptionalDouble byPositions =
          usable
              ? gap
              : echo.isPresent()
                  ? OptionalDouble.empty()
                  : Scale.of(
                      scene
                          .find(vehicle)
                          .map(one -> one.offset().ahead() - vehicle.length())
                          .filter(metres -> metres > 0));
      distance.update(
          now,
          range,
          byPositions,
          comparison
              .map(Comparison::tolerance)
              .orElse(usable ? settings.radarTolerance() : Ego.USELESS_ERROR),
          speed - ownSpeed);
    }

    /**
     * Whether a target that disagrees is more likely another object than a witness against the
     * leader.
     */
    private boolean ofAnother(Vehicle vehicle, Comparison comparison) {
      boolean inCurve =
          scene
              .find(vehicle)
              .map(Neighbour::offset)
              .filter(
                  offset ->
                      offset.ahead() > 0
                          && offset.leastAside() <= laneWidth
                          && (!offset.straight() || Math.abs(offset.offAxis()) > laneWidth / 2))
              .isPresent();
      boolean explained =
          scene.neighbours().stream()
              .anyMatch(
                  other ->
                      !other.vehicle().equals(vehicle)
                          && other.offset().ahead() > 0
                          && Math.abs(other.offset().offAxis()) <= laneWidth
                          && atTargetsRange(other.vehicle()));
      if (locked()) {
        return inCurve && explained;
      }
      return inCurve
          ? explained || vehicle.radar.confirms() || comparison.mismatch() > ELSEWHERE
          : explained && vehicle.radar.confirms();
    }

    private boolean atTargetsRange(Vehicle vehicle) {
      return compare(vehicle)
          .filter(
              comparison ->
                  Math.abs(comparison.gap() - RadarTarget.distance(target.orElseThrow()))
                      <= comparison.tolerance())
          .isPresent();
    }

    private boolean locked() {
      return lock.isPresent() && lock.equals(radar.identity(scene.time()));
    }

    private boolean fresh(Vehicle vehicle) {
      return vehicle.silence(scene.time()) <= FRESH;
    }

    private boolean agrees(Vehicle vehicle) {
      return fresh(vehicle) && compare(vehicle).filter(Comparison::agrees).isPresent();
    }

    private Optional<Comparison> compare(Vehicle vehicle) {
      return target.flatMap(track -> Comparison.of(scene, vehicle, track, settings));
    }
  }

  private static boolean nearer(Neighbour one, Neighbour other) {
    return one.offset().ahead() < other.offset().ahead();
  }
}
