package org.wayguard.station;

import java.util.Optional;
import java.util.function.BiFunction;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Radio;

/** A stage whose state counts the messages that it has learnt from, and shows that as a measure. */
record Tally(
    String name, int order, int stateVersion, BiFunction<Observation, Situation, Finding> rule)
    implements Stage {
  static Tally approving(String name, int order) {
    return new Tally(name, order, 1, (observation, situation) -> Finding.approved());
  }

  static Tally of(String name, int order, BiFunction<Observation, Situation, Finding> rule) {
    return new Tally(name, order, 1, rule);
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    double count = state.map(known -> known.get(0)).orElse(0.0) + 1;
    return rule.apply(observation, situation)
        .measuring(name, count)
        .remembering(StageState.of(count));
  }

  static boolean at(Observation observation, double seconds) {
    return Math.abs(Seconds.between(Radio.START, observation.time()) - seconds) < 1e-3;
  }
}
