package org.wayguard.api.live;

import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.Bytes;

/** Sends on every link that is configured to. Any thread may call it, and it never waits. */
@ProviderType
public interface Transmitter {
  /** Whether any link is configured to send. */
  boolean enabled();

  /** Sends an Ethernet frame, and says whether any link took it. */
  boolean send(Bytes frame);
}
