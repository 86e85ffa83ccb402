package org.wayguard.trafficcontrol.supervision;

import java.time.Instant;
import java.util.List;

/**
 * A message as it came. Only api and JDK types are in it, so it can be handed over.
 *
 * @param content a {@code MessageBus.Delivery}, or the {@code MapEntry} of a CAM
 * @param nanos the monotonic time
 * @param timely whether an earlier instance has taken it, so that its age is not judged again
 */
record Arrival(Object content, Instant time, long nanos, boolean timely) {
  Arrival taken() {
    return new Arrival(content, time, nanos, true);
  }

  List<Object> pack() {
    return List.of(content, time, nanos, timely);
  }

  static Arrival unpack(List<?> packed) {
    return new Arrival(
        packed.get(0), (Instant) packed.get(1), (Long) packed.get(2), (Boolean) packed.get(3));
  }
}
