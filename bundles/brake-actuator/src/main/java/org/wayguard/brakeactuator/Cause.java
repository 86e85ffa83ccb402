package org.wayguard.brakeactuator;

import java.util.List;
import java.util.Set;
import org.wayguard.tables.Values;

/** What applies the brake, or keeps it from being armed. Users see the names as reason codes. */
enum Cause {
  START,
  OPERATOR_STOP,
  STOP_COMMAND,
  HEARTBEAT_LOST,
  MAJOR_FAULT,
  MONITOR_SILENT,
  POSITION_LOST,
  CLOCK_STEPPED,
  TOO_FAST,
  MODE_CHANGED,
  MOVING,
  CAN_FAILED,
  FEEDBACK_LOST,
  GATEWAY_FAILED,
  LINE_FAILED,
  POWER_LOST,
  SPEED_UNKNOWN,
  STALLED,
  SETTINGS_CHANGED,
  BAD_SETUP,
  NOT_SLOWING;

  /** In the order above. */
  static List<String> codes(Set<Cause> causes) {
    return causes.stream().sorted().map(Values::code).toList();
  }
}
