package org.wayguard.trafficcontrol.supervision;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.settings.SettingsRule;

/** Refuses a geofence without a usable area, unless it is switched off. */
@Component
public final class GeofenceRule implements SettingsRule {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Home home;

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
          Optional.ofNullable(home).map(Home::folder));
    }
  }
}
