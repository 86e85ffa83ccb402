package org.wayguard.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.testsupport.ManualClock;

/**
 * The settings of example-metatype.xml, with a rule that refuses the peer "nobody", and the peer
 * "locked" without a password.
 */
final class ExampleSettings implements SettingsRule {
  static LayeredSettings of(
      Optional<Path> site, Consumer<Map<String, Map<String, Object>>> delivery) {
    return of(site, delivery, new ManualClock());
  }

  static LayeredSettings of(
      Optional<Path> site, Consumer<Map<String, Map<String, Object>>> delivery, ManualClock clock) {
    Catalogue catalogue =
        new Catalogue(List.of(ExampleSettings.class.getResource("/example-metatype.xml")));
    return new LayeredSettings(
        new LayeredSettings.Surroundings(
            () -> catalogue,
            () -> List.of(new ExampleSettings()),
            () -> Optional.of(clock),
            delivery,
            site,
            clock));
  }

  @Override
  public String pid() {
    return "link.udp";
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    if (values.get("peers").contains("nobody")) {
      throw new BadInputException("link.udp.peers: nobody is no peer");
    } else if (values.get("peers").contains("locked") && values.get("password").isEmpty()) {
      throw new BadInputException("link.udp.peers: locked needs a password");
    }
  }
}
