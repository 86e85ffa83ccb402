package org.wayguard.api.ground;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Traffic control's instance. Any thread may call it. */
@ProviderType
public interface TrafficControl {
  /** The lanes and geofences. It is the same list object until a setting changes them. */
  List<Shape> ground();

  /** The vehicles, zones, objects and sensor fields of the last cycle. */
  List<Shape> traffic();

  /**
   * An operator's stop of one vehicle, or of all. It lasts until it is lifted, across restarts too.
   */
  void stopTraffic(Optional<String> vehicle);

  /** Lifts the operator's stop of one vehicle, or every operator's stop. */
  void resumeTraffic(Optional<String> vehicle);
}
