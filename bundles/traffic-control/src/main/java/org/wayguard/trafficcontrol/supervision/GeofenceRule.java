package org.wayguard.trafficcontrol.supervision;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses a geofence without a usable area, unless it is switched off. */
@Component
public final class GeofenceRule implements SettingsRule {

  @Override
  public String pid() {
    return GeofenceEntry.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    if (Boolean.parseBoolean(values.getOrDefault("enabled", "true"))) {
      Geofence.region(
          values.getOrDefault(INSTANCE, pid()),
          values.getOrDefault("geoJson", ""),
          values.getOrDefault("file", ""),
          SettingsRule.home(values));
    }
  }
}
