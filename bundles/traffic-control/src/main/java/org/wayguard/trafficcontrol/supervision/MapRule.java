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

/** Refuses a map that cannot be read or has no place on Earth. */
@Component
public final class MapRule implements SettingsRule {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Home home;

  @Override
  public String pid() {
    return TrafficControlApplication.NAME;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    String name = values.getOrDefault("map", "");
    if (!name.isEmpty()) {
      LaneMap.read(LaneMap.file(name, Optional.ofNullable(home).map(Home::folder)), warning -> {});
    }
  }
}
