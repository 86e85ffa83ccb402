package org.wayguard.hmmstage.model;

import org.wayguard.hmmstage.traffic.Encounter;

/** What a model stands for. */
public enum Behaviour {
  FOLLOWING,
  FLANKING,
  /** λ_over, the driver's intention: overtaking, whether it succeeds or ends in braking. */
  OVERTAKING,
  /** λ_over,f, its feasibility: overtaking that succeeds, with the free space that it had. */
  FREE_OVERTAKING;

  /** How many values of an observation its model looks at. */
  public int dimensions() {
    return this == FREE_OVERTAKING ? Encounter.FREE_SPACE + 1 : Encounter.FREE_SPACE;
  }
}
