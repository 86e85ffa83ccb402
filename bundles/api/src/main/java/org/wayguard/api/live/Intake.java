package org.wayguard.api.live;

import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.EgoState;

/** The way into the running station. Any thread may call it, and it never waits. */
@ProviderType
public interface Intake {
  /**
   * Queues a {@link Frame}, stamped as it arrived, or an {@link EgoState}.
   *
   * @return false if it was refused. A frame that is refused, or is shed later in an overload,
   *     counts as dropped
   */
  boolean offer(Arrival arrival);

  /** Counts frames that were lost before they could be offered, as in a socket's full buffer. */
  void lost(long frames);
}
