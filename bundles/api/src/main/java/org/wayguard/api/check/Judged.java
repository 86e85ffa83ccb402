package org.wayguard.api.check;

import java.util.List;

/** An earlier message of a sender, without its path history, and what became of it. */
public record Judged(Observation observation, Verdict verdict, List<Reason> reasons) {
  public Judged {
    reasons = List.copyOf(reasons);
  }

  /** Whether one of the reasons has this code. */
  public boolean because(String code) {
    for (int i = 0; i < reasons.size(); i++) {
      if (reasons.get(i).code().equals(code)) {
        return true;
      }
    }
    return false;
  }
}
