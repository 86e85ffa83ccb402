package org.wayguard.links;

import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses a name that no interface can have. */
@Component
public final class EthernetRule implements SettingsRule {
  static final String PID = "link.ethernet";

  /** As Linux has it. */
  private static final Pattern NAME = Pattern.compile("[^\\s/:]{0,15}");

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    String name = values.getOrDefault("interface", "");
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          PID
              + ".interface takes the name of one interface, as 'ip link' lists it, not '"
              + name
              + "'");
    }
  }
}
