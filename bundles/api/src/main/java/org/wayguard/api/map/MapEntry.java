package org.wayguard.api.map;

import java.time.Instant;
import java.util.List;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Area;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;

/**
 * A message in the map, with its judgement.
 *
 * @param received by the receiver's clock
 * @param expiry by the receiver's clock
 */
public record MapEntry<M extends Message>(
    Sender sender,
    M message,
    Instant received,
    Instant expiry,
    Authentication authentication,
    Verdict verdict,
    List<Reason> reasons) {
  public MapEntry {
    reasons = List.copyOf(reasons);
  }

  /** Whether the message has a position, and that lies in the area. */
  public boolean isIn(Area area) {
    return message.motion().position().filter(area::contains).isPresent();
  }
}
