package org.wayguard.trafficcontrol.supervision;

import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** The settings {@code vehicle~ID}. */
@Component(
    service = VehicleEntry.class,
    configurationPid = VehicleEntry.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = VehicleSettings.class, factory = true)
public final class VehicleEntry extends FactoryEntry<VehicleSettings> {
  static final String PID = "vehicle";

  @Activate
  public VehicleEntry(VehicleSettings settings, Map<String, ?> properties) {
    super(settings, properties);
  }

  @Modified
  void configure(VehicleSettings next) {
    replace(next);
  }
}
