package org.wayguard.hmmstage.training;

import java.util.List;
import java.util.Optional;
import org.wayguard.hmmstage.traffic.Encounter;

/** Labels a drive that comes without labels, in hindsight. */
final class Rule {
  /** In m/s²: the braking at which ETSI's emergency brake light comes on. */
  private static final double HARD = 4;

  /** Metres sideways within an encounter: half a lane. */
  private static final double ACROSS = 1.75;

  /** In m/s: closing in, beyond the play of ordinary following. */
  private static final double CLOSING = 1;

  /** Seconds before a sudden manoeuvre that are its approach, and after it that still show it. */
  static final double AROUND = 3;

  private Rule() {}

  /** The label of one of a vehicle's samples; absent in the wake of a sudden manoeuvre. */
  static Optional<Label> label(List<Sample> samples, int index) {
    Sample sample = samples.get(index);
    for (int i = index;
        i < samples.size() && samples.get(i).time() <= sample.time() + AROUND;
        i++) {
      Optional<Label> sudden = sudden(samples.get(i));
      if (sudden.isPresent()) {
        return i == index
            ? sudden
            : sudden.map(it -> it == Label.LANE_CHANGE ? Label.OVERTAKING : Label.BLOCKED);
      }
    }
    for (int i = index; i >= 0 && samples.get(i).time() >= sample.time() - AROUND; i--) {
      if (sudden(samples.get(i)).isPresent()) {
        return Optional.empty();
      }
    }
    return Optional.of(Label.steady(sample.encounter()));
  }

  private static Optional<Label> sudden(Sample sample) {
    Encounter encounter = sample.encounter();
    double[] first = encounter.observations()[0];
    if (first[Encounter.DX] <= 0 || first[Encounter.SPEED] < CLOSING) {
      return Optional.empty();
    } else if (sample.braking() >= HARD && encounter.inOneLane()) {
      return Optional.of(Label.HARD_BRAKING);
    }
    return encounter.drift() >= ACROSS ? Optional.of(Label.LANE_CHANGE) : Optional.empty();
  }
}
