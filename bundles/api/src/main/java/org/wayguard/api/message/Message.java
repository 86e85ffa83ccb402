package org.wayguard.api.message;

import java.time.Instant;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.geo.Motion;

/** The content of a received or sent message. */
@ProviderType
public interface Message {
  /** The sender's station id. */
  long station();

  /** What it says about movement: a CAM of its sender, a DENM of its event. */
  Motion motion();

  /** When its content held, by the sender's clock. */
  Optional<Instant> time();
}
