package org.wayguard.surroundings.sensor;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.Fields;

/**
 * What one frame shows. Without detections it says that the field of view is clear.
 *
 * @param time when the sensor looked, if the frame itself tells
 * @param counts of this frame, such as points that were skipped, for the status
 * @param angle degrees from edge to edge that this frame covers, if it tells
 */
public record Sight(
    List<Detection> detections, Optional<Instant> time, Fields counts, OptionalDouble angle) {
  public Sight {
    detections = List.copyOf(detections);
  }

  public Sight(List<Detection> detections, Optional<Instant> time, Fields counts) {
    this(detections, time, counts, OptionalDouble.empty());
  }
}
