package org.wayguard.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.AnyService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Instances;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.live.LiveStation;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Station;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.VehicleBus;

/** Tells the host of the services that come and go, and publishes the host's own. */
@Component(
    service = {},
    immediate = true,
    configurationPid = StationComponent.PID)
@Designate(ocd = StationSettings.class)
public final class StationComponent {
  static final String PID = "station";

  private static final String SWAPPABLE =
      "(|(objectClass=org.wayguard.api.check.Stage)"
          + "(objectClass=org.wayguard.api.application.Application)"
          + "(objectClass=org.wayguard.api.message.MessageCodec)"
          + "(objectClass=org.wayguard.api.network.NetworkCodec)"
          + "(objectClass=org.wayguard.api.security.SecurityDaemon))";

  private final BundleContext context;
  private final Clock clock = new SystemClock();
  private final Host host;
  private final Map<ServiceReference<?>, Part> parts = new ConcurrentHashMap<>();
  private final List<ServiceRegistration<?>> published = new ArrayList<>();
  private final SynchronousBundleListener departures;

  @Activate
  public StationComponent(BundleContext context, StationSettings settings) {
    this.context = context;
    host = new Host(Limits.of(settings), clock);
    departures = this::bundleChanged;
  }

  /** Runs once the services that were there first have been bound. */
  @Activate
  void activate() {
    context.addBundleListener(departures);
    publish(Clock.class, clock);
    publish(Station.class, host);
    publish(LiveStation.class, host);
    publish(Instances.class, host);
    publish(Parts.class, new DecidingParts(host.roster()));
    publish(Switchboard.class, host.switchboard());
    publish(SettingsRule.class, new StageNames(host.roster()));
  }

  @Modified
  void modified(StationSettings settings) {
    host.roster().configure(Limits.of(settings));
  }

  @Deactivate
  void deactivate() {
    published.forEach(ServiceRegistration::unregister);
    context.removeBundleListener(departures);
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
    host.add(part);
    parts.put(reference, part);
  }

  void removePart(ServiceReference<?> reference) {
    Part part = parts.remove(reference);
    if (part != null) {
      host.remove(part);
    }
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addListener(StationListener listener) {
    host.listeners().add(listener);
  }

  void removeListener(StationListener listener) {
    host.listeners().remove(listener);
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  void setBus(MessageBus service) {
    host.devices().bus.connect(Optional.of(service));
  }

  void unsetBus(MessageBus service) {
    host.devices().bus.connect(Optional.empty());
  }

  /** Greedy, as for the lines, so that a simulated car can outrank the machine's devices. */
  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC,
      policyOption = ReferencePolicyOption.GREEDY)
  void setCan(CanBus service) {
    host.devices().can = Optional.of(service);
  }

  void unsetCan(CanBus service) {
    host.devices().can = host.devices().can.filter(held -> !held.equals(service));
  }

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC,
      policyOption = ReferencePolicyOption.GREEDY)
  void setLines(DigitalLines service) {
    host.devices().lines = Optional.of(service);
  }

  void unsetLines(DigitalLines service) {
    host.devices().lines = host.devices().lines.filter(held -> !held.equals(service));
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  void setSignals(VehicleBus service) {
    host.devices().signals = Optional.of(service);
  }

  void unsetSignals(VehicleBus service) {
    host.devices().signals = host.devices().signals.filter(held -> !held.equals(service));
  }

  private void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.UNINSTALLED) {
      host.roster().forget(event.getBundle().getBundleId());
    }
  }

  private <T> void publish(Class<T> type, T service) {
    published.add(context.registerService(type, service, null));
  }
}
