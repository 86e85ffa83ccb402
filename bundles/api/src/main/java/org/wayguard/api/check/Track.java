package org.wayguard.api.check;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** An immutable view of what the station knows about one sender. */
@ProviderType
public interface Track {
  Sender sender();

  /**
   * Its latest CAMs and DENMs, oldest first, rejected ones included and copies left out. There are
   * at most 32, and fewer in a crowd.
   */
  List<Judged> history();

  /**
   * Those of its history that a message {@link Observation#resembles}, newest first. The station
   * unpacks each older message when it is asked for, so this is far quicker than a pass over all.
   */
  default List<Judged> alike(Observation message) {
    List<Judged> found = new ArrayList<>();
    for (Judged past : history()) {
      if (message.resembles(past.observation())) {
        found.add(0, past);
      }
    }
    return found;
  }

  /** When its first message was received. */
  Instant firstHeard();
}
