package org.wayguard.crosschecks;

import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;

/** A stage that follows one rule, which a change of settings replaces. */
abstract class CrossCheck implements Stage {
  /** The pure function of a stage, with its settings. */
  interface Rule {
    Finding judge(Observation observation, Optional<StageState> state, Situation situation);
  }

  private final String name;
  private final int order;
  private volatile Rule rule;

  CrossCheck(String name, int order, Rule rule) {
    this.name = name;
    this.order = order;
    this.rule = rule;
  }

  final void follow(Rule next) {
    rule = next;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    return rule.judge(observation, state, situation);
  }
}
