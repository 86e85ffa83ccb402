package org.wayguard.links;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses an address that can never work. */
@Component
public final class UdpRule implements SettingsRule {
  static final String PID = "link.udp";

  /** Each has a socket and a thread; a multicast group reaches more. */
  private static final int MAX_TARGETS = 64;

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    String listen = values.getOrDefault("listen", "");
    if (!listen.isEmpty()) {
      require("listen", listen, 0);
    }
    List<String> targets =
        Pattern.compile(",")
            .splitAsStream(values.getOrDefault("send", ""))
            .filter(text -> !text.isBlank())
            .toList();
    if (targets.size() > MAX_TARGETS) {
      throw new BadInputException(
          PID
              + ".send takes "
              + MAX_TARGETS
              + " addresses at most; a multicast group reaches more");
    }
    for (String target : targets) {
      require("send", target, 1);
    }
  }

  private static void require(String key, String text, int lowestPort) throws BadInputException {
    if (HostPort.parse(text).filter(address -> address.port() >= lowestPort).isEmpty()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s.%s takes HOST:PORT with a port from %d to 65535, such as 127.0.0.1:8947 or [::1]:8947, not '%s'",
              PID,
              key,
              lowestPort,
              text.strip()));
    }
  }
}
