package org.wayguard.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** Follows the settings of the UDP link. */
@Component(service = UdpComponent.class, configurationPid = UdpRule.PID)
@Designate(ocd = UdpSettings.class)
public final class UdpComponent extends Medium {
  @Activate
  @Modified
  void configure(UdpSettings settings) {
    ask(uses(settings));
  }

  static List<Use> uses(UdpSettings settings) {
    List<Use> uses = new ArrayList<>();
    Optional<String> device =
        Optional.of(settings.multicastInterface()).filter(name -> !name.isEmpty());
    boolean waits = settings.waitForAddress();
    HostPort.parse(settings.listen())
        .ifPresent(address -> uses.add(new Use(new UdpListener.At(address, device), false, waits)));
    for (String target : Objects.requireNonNullElse(settings.send(), new String[0])) {
      HostPort.parse(target)
          .ifPresent(address -> uses.add(new Use(new UdpSender.To(address, device), true, waits)));
    }
    return uses;
  }
}
