package org.wayguard.api.check;

/** The judgement of a message's content, from best to worst. */
public enum Verdict {
  APPROVED,
  /** There is too little history to say. */
  NEUTRAL,
  ERRONEOUS;

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
