package org.wayguard.api.check;

/** The judgement of a message's content, from best to worst. */
public enum Verdict {
  APPROVED,
  /** There is too little to go on, as with a new sender or after a stage has failed. */
  NEUTRAL,
  ERRONEOUS;

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
