package org.wayguard.evaluation;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.wayguard.api.check.Verdict;

/** One message's verdict and measures, beside the truth. */
record Outcome(
    long station,
    Instant time,
    boolean lie,
    Verdict verdict,
    List<String> reasons,
    Map<String, Double> measures) {
  boolean flagged() {
    return verdict == Verdict.ERRONEOUS;
  }

  OptionalDouble measure(String name) {
    Double value = measures.get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
