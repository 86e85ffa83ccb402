package org.wayguard.console;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses an address that is none, and a host name that no browser could send. */
@Component
public final class ConsoleRule implements SettingsRule {
  @Override
  public String pid() {
    return ConsoleSettings.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    Addresses.parse(values.getOrDefault("address", ""));
    for (String name : values.getOrDefault("hostNames", "").split(",", -1)) {
      if (!name.strip().matches("[\\w.-]*")) {
        throw new BadInputException(
            "console.hostNames cannot hold '"
                + name.strip()
                + "': it takes names such as car1.local, without a port");
      }
    }
  }
}
