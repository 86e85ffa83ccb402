package org.wayguard.api.simulation;

import java.util.List;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.vehicle.EgoState;

/**
 * One play of a scenario, from the receiver's seat.
 *
 * @param arrivals what the receiver hears, and its own {@link EgoState}s, in order of time
 * @param trust the root and the authority under which the frames are signed
 */
public record Drive(List<Arrival> arrivals, TrustMaterial trust, List<Episode> episodes) {
  public Drive {
    arrivals = List.copyOf(arrivals);
    episodes = List.copyOf(episodes);
  }
}
