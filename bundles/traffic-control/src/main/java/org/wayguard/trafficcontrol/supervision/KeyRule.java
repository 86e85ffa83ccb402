package org.wayguard.trafficcontrol.supervision;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses a vehicle's key that cannot be read. */
@Component
public final class KeyRule implements SettingsRule {

  @Override
  public String pid() {
    return VehicleEntry.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    VehicleProfile.key(
        values.getOrDefault(INSTANCE, pid()),
        values.getOrDefault("key", ""),
        values.getOrDefault("keyFile", ""),
        SettingsRule.home(values));
  }
}
