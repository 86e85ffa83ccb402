package org.wayguard.trafficcontrol.supervision;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses a map that cannot be read or has no place on Earth. */
@Component
public final class MapRule implements SettingsRule {

  @Override
  public String pid() {
    return TrafficControlApplication.NAME;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    String name = values.getOrDefault("map", "");
    if (!name.isEmpty()) {
      LaneMap.read(LaneMap.file(name, SettingsRule.home(values)), warning -> {});
    }
  }
}
