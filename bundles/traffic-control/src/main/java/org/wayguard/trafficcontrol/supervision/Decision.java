package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wayguard.api.data.Fields;
import org.wayguard.trafficcontrol.zone.VehicleZone;

/** What one turn has against one vehicle. It is not changed after that turn. */
final class Decision {
  /** Each with the first thing that raised it. */
  private final Map<Objection, String> causes = new EnumMap<>(Objection.class);

  private int level;

  void stop(Objection objection, String cause) {
    causes.putIfAbsent(objection, cause);
    level = VehicleZone.FULL_BRAKE;
  }

  /** Stops at the full level, and otherwise just slows. */
  void brake(int wanted, Objection inZone, Objection inMargin, String cause) {
    causes.putIfAbsent(wanted == VehicleZone.FULL_BRAKE ? inZone : inMargin, cause);
    level = Math.max(level, wanted);
  }

  int level() {
    return level;
  }

  boolean allowed() {
    return level < VehicleZone.FULL_BRAKE;
  }

  List<String> reasons() {
    List<String> codes = new ArrayList<>(causes.size());
    causes.keySet().forEach(objection -> codes.add(objection.code));
    return codes;
  }

  Fields fields() {
    return Fields.of("drivingAllowed", allowed())
        .and("brakeLevel", level)
        .and("reasons", reasons())
        .and("cause", causes.values().stream().filter(cause -> !cause.isEmpty()).toList());
  }
}
