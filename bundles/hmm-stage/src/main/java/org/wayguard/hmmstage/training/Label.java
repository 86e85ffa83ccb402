package org.wayguard.hmmstage.training;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.hmmstage.model.Behaviour;
import org.wayguard.hmmstage.traffic.Encounter;
import org.wayguard.tables.Values;

/** What a vehicle does, in the words of a {@code manoeuvre} column. A later one says more. */
enum Label {
  FOLLOWING,
  FLANKING,
  OVERTAKING,
  BLOCKED,
  LANE_CHANGE,
  HARD_BRAKING;

  /** Letter case does not matter, and a space or an underscore may stand for the hyphen. */
  static Optional<Label> named(String word) {
    String code = word.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    return Stream.of(values()).filter(label -> Values.code(label).equals(code)).findAny();
  }

  /** That of a vehicle which is known to do nothing sudden. */
  static Label steady(Encounter encounter) {
    return encounter.inOneLane() ? FOLLOWING : FLANKING;
  }

  boolean isSteady() {
    return this == FOLLOWING || this == FLANKING;
  }

  boolean isSudden() {
    return this == LANE_CHANGE || this == HARD_BRAKING;
  }

  boolean trains(Behaviour behaviour) {
    return switch (behaviour) {
      case FOLLOWING -> this == FOLLOWING;
      case FLANKING -> this == FLANKING;
      case OVERTAKING -> !isSteady();
      case FREE_OVERTAKING -> this == OVERTAKING || this == LANE_CHANGE;
    };
  }
}
