package org.wayguard.api.station;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.application.Instances;

/**
 * A replay whose applications have a rig. They have started when it is handed out. {@link #flush}
 * before simulated time moves on, and the run is the same each time.
 */
@ProviderType
public interface ClosedLoop extends Replay, Instances {
  /** Each application's status, by its name. */
  Map<String, Object> status();
}
