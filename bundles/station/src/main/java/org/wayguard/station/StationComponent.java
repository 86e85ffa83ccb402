package org.wayguard.station;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.AnyService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Station;

/** Tells the host of the swappable services that come and go, and publishes the host's own. */
@Component(
    service = {},
    immediate = true,
    configurationPid = "station")
@Designate(ocd = StationSettings.class)
public final class StationComponent {
  private static final String SWAPPABLE =
      "(|(objectClass=org.wayguard.api.check.Stage)"
          + "(objectClass=org.wayguard.api.message.MessageCodec)"
          + "(objectClass=org.wayguard.api.network.NetworkCodec)"
          + "(objectClass=org.wayguard.api.security.SecurityDaemon))";

  private final Host host;
  private final Map<ServiceReference<?>, Part> parts = new ConcurrentHashMap<>();
  private final List<ServiceRegistration<?>> published;

  @Activate
  public StationComponent(BundleContext context, StationSettings settings) {
    host = new Host(Limits.of(settings));
    published =
        List.of(
            context.registerService(Station.class, host, null),
            context.registerService(Parts.class, host.roster(), null));
  }

  @Modified
  void modified(StationSettings settings) {
    host.roster().configure(Limits.of(settings));
  }

  @Deactivate
  void deactivate() {
    published.forEach(ServiceRegistration::unregister);
  }

  @Reference(
      service = AnyService.class,
      target = SWAPPABLE,
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addPart(Object service, ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    Part part =
        new Part(
            service,
            new Origin(
                bundle.getSymbolicName(), bundle.getBundleId(), bundle.getVersion().toString()));
    parts.put(reference, part);
    host.roster().add(part);
  }

  void removePart(ServiceReference<?> reference) {
    Part part = parts.remove(reference);
    if (part != null) {
      host.remove(part);
    }
  }
}
