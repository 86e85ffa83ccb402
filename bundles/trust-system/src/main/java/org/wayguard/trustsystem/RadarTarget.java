package org.wayguard.trustsystem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayguard.api.vehicle.RadarTrack;

/** The nearest object that the radar sees on our way, and whether it is still the same one. */
final class RadarTarget {
  /** Seconds for which a lost target is known again by its range. */
  private static final double MEMORY = 2;

  /** Metres by which the same target's range may step: less than any car is long. */
  private static final double MAX_STEP = 2;

  /** m/s by which the range may part from its prediction, with a range rate and without one. */
  private static final double DRIFT = 2;

  private static final double DRIFT_WITHOUT_RATE = 8;

  /** Below this many m/s over ground an echo stands still. */
  private static final double STANDING = 2;

  private Optional<RadarTrack> last = Optional.empty();
  private double seen = Scale.NEVER;
  private long number;

  /** Picks the target among the tracks of this ego state. */
  Optional<RadarTrack> scan(Scene scene, double laneWidth) {
    double now = scene.time();
    Optional<RadarTrack> target =
        scene.ego().state().radar().orElse(List.of()).stream()
            .filter(track -> onOurWay(track, scene, laneWidth))
            .min(Comparator.comparingDouble(RadarTrack::range));
    if (target.isPresent()) {
      number += continues(target.get(), now) ? 0 : 1;
      last = target;
      seen = now;
    }
    return target;
  }

  /** A track without a lateral position has been picked by the radar itself. */
  private boolean onOurWay(RadarTrack track, Scene scene, double laneWidth) {
    if (track.left().isEmpty()) {
      // Loggers write 0 where there is no target.
      return track.range() > 0;
    }
    boolean known = continues(track, scene.time());
    double aside =
        track.left().getAsDouble()
            - scene.ego().model.curvature() * track.range() * track.range() / 2;
    // Signs, bridges and drain covers echo too. What stands counts once we have followed it,
    // or are slow ourselves.
    double speed = scene.pose().speed();
    boolean clutter = speed > 2 * STANDING && speed + track.rangeRate().orElse(0) < STANDING;
    return Math.abs(aside) <= laneWidth * (known ? 0.7 : 0.5) && (known || !clutter);
  }

  private boolean continues(RadarTrack track, double now) {
    double seconds = now - seen;
    return seconds <= MEMORY
        && last.filter(
                before ->
                    Math.abs(
                                track.range()
                                    - before.range()
                                    - before.rangeRate().orElse(0) * seconds)
                            <= MAX_STEP
                                + seconds
                                    * (before.rangeRate().isPresent() ? DRIFT : DRIFT_WITHOUT_RATE)
                        && Math.abs(track.left().orElse(0) - before.left().orElse(0))
                            <= MAX_STEP / 2 + DRIFT * seconds)
            .isPresent();
  }

  /** Stays the same for as long as the target does; absent once it is lost. */
  OptionalLong identity(double now) {
    return now - seen <= MEMORY ? OptionalLong.of(number) : OptionalLong.empty();
  }

  /** Metres in a straight line. */
  static double distance(RadarTrack track) {
    return Math.hypot(track.range(), track.left().orElse(0));
  }

  void transfer(Tape tape) {
    last = tape.pass(last);
    seen = tape.pass(seen);
    number = tape.pass(number);
  }
}
