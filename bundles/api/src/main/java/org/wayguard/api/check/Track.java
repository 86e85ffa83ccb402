package org.wayguard.api.check;

import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** An immutable view of what the station knows about one sender. */
@ProviderType
public interface Track {
  Sender sender();

  /** Its latest CAMs and DENMs, oldest first, rejected ones included and copies left out. */
  List<Judged> history();

  /** When its first message was received. */
  Instant firstHeard();
}
