package org.wayguard.hmmstage.model;

import java.util.Optional;
import org.wayguard.api.check.Manoeuvre;

/**
 * Where scores become a manoeuvre.
 *
 * @param fit the least likelihood of overtaking. Among models that all fit badly the widest wins,
 *     so without it anything strange would be an excuse
 * @param c1 above it, the driver means to overtake
 * @param c2 above it, that cannot be done, and the driver brakes
 */
public record Thresholds(double fit, double c1, double c2) {
  public Optional<Manoeuvre.Kind> decide(Scores scores) {
    if (!(scores.overtaking() >= fit && scores.c1() > c1)) {
      return Optional.empty();
    }
    return Optional.of(scores.c2() > c2 ? Manoeuvre.Kind.HARD_BRAKING : Manoeuvre.Kind.LANE_CHANGE);
  }
}
