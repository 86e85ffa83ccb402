package org.wayguard.trafficcontrol.supervision;

import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** The settings {@code geofence~NAME}. */
@Component(
    service = GeofenceEntry.class,
    configurationPid = GeofenceEntry.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = GeofenceSettings.class, factory = true)
public final class GeofenceEntry extends FactoryEntry<GeofenceSettings> {
  static final String PID = "geofence";

  @Activate
  public GeofenceEntry(GeofenceSettings settings, Map<String, ?> properties) {
    super(settings, properties);
  }

  @Modified
  void configure(GeofenceSettings next) {
    replace(next);
  }
}
