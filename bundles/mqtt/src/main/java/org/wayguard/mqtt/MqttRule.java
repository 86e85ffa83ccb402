package org.wayguard.mqtt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses settings with which no broker could ever be reached. */
@Component
public final class MqttRule implements SettingsRule {
  @Override
  public String pid() {
    return MqttSettings.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    Access access = new Access(values, Optional.empty());
    access.tls();
    access.password();
    for (String key : List.of("stationId", "clientId")) {
      if (!values.getOrDefault(key, "").matches("[\\w.:-]{0,64}")) {
        throw new BadInputException("mqtt." + key + " takes up to 64 of A-Z, a-z, 0-9 and . : _ -");
      }
    }
  }
}
