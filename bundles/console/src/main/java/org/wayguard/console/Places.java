package org.wayguard.console;

import java.util.List;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;

/** Positions as the page takes them. */
final class Places {
  private Places() {}

  /** Latitude and longitude, to the centimetre. */
  static List<Double> point(Position position) {
    return List.of(
        Math.rint(position.latitude() * 1e7) / 1e7, Math.rint(position.longitude() * 1e7) / 1e7);
  }

  static Fields of(Motion motion) {
    return Fields.of("position", motion.position().map(Places::point))
        .and("speed", motion.speed())
        .and("heading", motion.heading());
  }
}
