package org.wayguard.trustsystem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import org.wayguard.api.message.Iclcm;

/**
 * How well a vehicle keeps to the i-GAME merge protocol: whom it pairs with, and when it calls a
 * gap safe.
 */
final class Interaction {
  /** Metres within which a partner must be: platoons that line up are still some cars apart. */
  private static final double REACH = 100;

  /** Metres by which a partner may be on the wrong side of alongside, before the gap is made. */
  private static final double ALONGSIDE = 10;

  /** The least gap behind a merging vehicle, in metres and seconds: that of a tight platoon. */
  private static final double STANDSTILL_GAP = 2.5;

  private static final double TIME_GAP = 0.5;

  /** Seconds over which pairings are averaged, and for which a safe-to-merge is remembered. */
  private static final double AVERAGING = 2;

  private static final double MEMORY = 120;

  private Optional<Iclcm> last = Optional.empty();
  private double heard = Scale.NEVER;
  private OptionalDouble pairing = OptionalDouble.empty();
  private OptionalDouble safeToMerge = OptionalDouble.empty();
  private double cleared = Scale.NEVER;

  /** Whether the gap of the safe-to-merge that it now sends has been measured. */
  private boolean measured;

  /** A vehicle that another names. */
  private record Partner(Pose pose, Trail trail, double length) {}

  /** Takes in an iCLCM of {@code self}, whose interaction this is. */
  void hear(double now, Iclcm message, Vehicle self, Ego ego, Traffic traffic, double laneWidth) {
    double seconds = Scale.clamp(now - heard, 0, 1);
    last = Optional.of(message);
    heard = now;
    measured &= message.safeToMerge();
    safeToMerge = now - cleared > MEMORY ? OptionalDouble.empty() : safeToMerge;
    Optional<Pose> pose = self.model.at(now);
    if (pose.isEmpty() || self.credibility.excused()) {
      return;
    }
    Function<Partner, Offset> offsetOf =
        partner -> Offset.of(pose.get(), self.trail, partner.pose(), partner.trail());
    Optional<Partner> forward = partner(message.pairing().forward(), now, ego, traffic);
    Optional<Partner> backward = partner(message.pairing().backward(), now, ego, traffic);
    if (forward.isPresent() || backward.isPresent()) {
      boolean right =
          forward.map(offsetOf).map(offset -> fits(offset, 1, laneWidth)).orElse(true)
              && backward.map(offsetOf).map(offset -> fits(offset, -1, laneWidth)).orElse(true);
      double sample = right ? 1 : 0;
      double before = pairing.orElse(sample);
      pairing = OptionalDouble.of(before + Scale.step(seconds, AVERAGING) * (sample - before));
    }
    if (message.safeToMerge()
        && !measured
        && (forward.isPresent() || message.pairing().forward().isEmpty())) {
      // Without a partner there is no gap that could be safe.
      double gap =
          forward.map(partner -> offsetOf.apply(partner).ahead() - partner.length()).orElse(0.0);
      safeToMerge =
          OptionalDouble.of(Scale.between(gap, STANDSTILL_GAP + TIME_GAP * pose.get().speed(), 0));
      cleared = now;
      measured = true;
    }
  }

  /** Absent if it is not heard, or if its own reports are too poor to judge another by. */
  private static Optional<Partner> partner(
      OptionalLong station, double now, Ego ego, Traffic traffic) {
    if (station.isEmpty()) {
      return Optional.empty();
    } else if (station.equals(ego.state().station())) {
      return ego.model
          .at(now)
          .filter(pose -> !ego.blind(now))
          .map(pose -> new Partner(pose, ego.trail, RadarMatch.Lengths.CAR.usual()));
    }
    return traffic
        .named(station.getAsLong(), now)
        .filter(vehicle -> !vehicle.credibility.misbehaves() && !vehicle.radar.objects())
        .flatMap(
            vehicle ->
                vehicle
                    .model
                    .at(now)
                    .map(pose -> new Partner(pose, vehicle.trail, vehicle.length())));
  }

  /**
   * In the next lane, or in the same once the merge is under way; {@code side} is 1 for ahead and
   * −1 for behind.
   */
  private static boolean fits(Offset offset, int side, double laneWidth) {
    double along = side * offset.ahead();
    return offset.sameWay()
        && along >= -ALONGSIDE
        && along <= REACH
        && offset.leastAside() <= 1.75 * laneWidth;
  }

  /** Its last iCLCM, while that is recent. */
  Optional<Iclcm> current(double now) {
    return last.filter(message -> now - heard <= Vehicle.PRESENCE);
  }

  /** The worse of the two; absent if it has never paired. */
  OptionalDouble trust() {
    return Scale.lower(pairing, safeToMerge);
  }

  void transfer(Tape tape) {
    last = tape.pass(last);
    heard = tape.pass(heard);
    pairing = tape.pass(pairing);
    safeToMerge = tape.pass(safeToMerge);
    cleared = tape.pass(cleared);
    measured = tape.pass(measured);
  }
}
