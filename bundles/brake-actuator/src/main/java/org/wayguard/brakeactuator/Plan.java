package org.wayguard.brakeactuator;

import java.util.List;

/** The {@link BrakeSettings} as a value, so that a change can be told from a repeat. */
record Plan(
    String key,
    String keyFile,
    String can,
    String dbc,
    String line,
    String powerLine,
    String appliedLine,
    String gateway,
    List<String> heldBack,
    double deceleration,
    double heartbeatTimeout,
    double maxAge,
    double channelTimeout,
    double positionTimeout,
    double slowingTime,
    double standstill,
    double parkedHeading,
    boolean reportState) {

  static Plan of(BrakeSettings settings) {
    return new Plan(
        settings.key().strip(),
        settings.keyFile().strip(),
        settings.can().strip(),
        settings.dbc().strip(),
        settings.line().strip(),
        settings.powerLine().strip(),
        settings.appliedLine().strip(),
        settings.gateway().strip(),
        List.of(settings.heldBack()),
        settings.deceleration(),
        settings.heartbeatTimeout(),
        settings.maxAge(),
        settings.channelTimeout(),
        settings.positionTimeout(),
        settings.slowingTime(),
        settings.standstill(),
        settings.parkedHeading(),
        settings.reportState());
  }

  boolean configured() {
    return !(key.isEmpty() && keyFile.isEmpty() && can.isEmpty() && line.isEmpty());
  }

  boolean reports() {
    return reportState || configured();
  }

  /** Without the key. */
  @Override
  public String toString() {
    return "the brake's settings";
  }
}
