package org.wayguard.canbus;

import java.util.Map;
import org.wayguard.dbc.mapping.Plan;

/** The settings of the sources and the mapping, as a plan. */
final class CanPlan {
  private CanPlan() {}

  static Plan of(Map<String, String> values) {
    return new Plan(CanSettings.PID + ".", values);
  }

  static Plan of(CanSettings settings) {
    return of(
        Map.ofEntries(
            Plan.entry("sources", settings.sources()),
            Plan.entry("dbc", settings.dbc()),
            Plan.entry("speed", settings.speed()),
            Plan.entry("acceleration", settings.acceleration()),
            Plan.entry("yawRate", settings.yawRate()),
            Plan.entry("reverse", settings.reverse()),
            Plan.entry("radarMessages", settings.radarMessages()),
            Plan.entry("radarRange", settings.radarRange()),
            Plan.entry("radarLeft", settings.radarLeft()),
            Plan.entry("radarRangeRate", settings.radarRangeRate()),
            Plan.entry("radarId", settings.radarId()),
            Plan.entry("radarValid", settings.radarValid())));
  }
}
