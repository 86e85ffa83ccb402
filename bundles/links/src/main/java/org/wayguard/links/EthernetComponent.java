package org.wayguard.links;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** Follows the settings of the raw Ethernet link. */
@Component(service = EthernetComponent.class, configurationPid = EthernetRule.PID)
@Designate(ocd = EthernetSettings.class)
public final class EthernetComponent extends Medium {
  @Activate
  @Modified
  void configure(EthernetSettings settings) {
    ask(uses(settings));
  }

  static List<Use> uses(EthernetSettings settings) {
    return settings.$interface().isEmpty()
        ? List.of()
        : List.of(
            new Use(
                new PacketSocket.On(settings.$interface()),
                settings.transmit(),
                settings.waitForInterface()));
  }
}
