package org.wayguard.trafficfiles;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.vehicle.EgoState;

/**
 * One receiver's log of the VeReMi data sets. A received message is a {@link TraceRow} under its
 * sender's pseudonym, and the receiver's own position is an {@link EgoState}.
 */
@ProviderType
public interface VeremiLog extends TrafficFile {
  /** The vehicle that truly sent the last row, which no receiver could know. */
  long trueSender();

  /** The senders that the log's ground truth lines, so far, have called attackers. */
  Set<Long> attackers();
}
