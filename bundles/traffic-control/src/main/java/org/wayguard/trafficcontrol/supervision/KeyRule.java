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

/** Refuses a vehicle's key that cannot be read. */
@Component
public final class KeyRule implements SettingsRule {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Home home;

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
        Optional.ofNullable(home).map(Home::folder));
  }
}
