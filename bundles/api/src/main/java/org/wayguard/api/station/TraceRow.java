package org.wayguard.api.station;

import java.time.Instant;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.message.Cam;
import org.wayguard.api.vehicle.EgoState;

/**
 * A row of a mobility trace, which counts as an unsigned CAM.
 *
 * @param asEgo the sender's own state, with the sensor columns, for a replay from its point of view
 */
public record TraceRow(Instant time, Cam cam, EgoState asEgo) implements Arrival {
  /** A row without sensor columns. */
  public static TraceRow of(Instant time, Cam cam) {
    return new TraceRow(time, cam, EgoState.of(cam.time().orElse(time), cam.motion()));
  }
}
