package org.wayguard.api.map;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * A sender's CAMs and DENMs in brief, with times by the receiver's clock.
 *
 * @param reasons each code that one of its verdicts had, with when it last did
 */
public record SenderHistory(Instant firstHeard, Instant lastHeard, Map<String, Instant> reasons) {
  public SenderHistory {
    reasons = Map.copyOf(reasons);
  }

  /** When a verdict last had a reason, such as {@code sudden-appearance}. */
  public Optional<Instant> lastBecause(String code) {
    return Optional.ofNullable(reasons.get(code));
  }
}
