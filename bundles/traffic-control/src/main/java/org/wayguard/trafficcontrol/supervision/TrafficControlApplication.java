package org.wayguard.trafficcontrol.supervision;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;
import org.wayguard.trafficcontrol.zone.ZoneCache;

/** Traffic control as a service. Without a rig it does nothing. */
@Component(configurationPid = TrafficControlApplication.NAME)
@Designate(ocd = TrackSettings.class)
public final class TrafficControlApplication implements Application {
  static final String NAME = "track";

  /** A few ages at a few speeds for each of 200 different vehicles. */
  private static final int MAX_ZONES = 2048;

  private final ZoneCache zones = new ZoneCache(MAX_ZONES);
  private final Set<VehicleEntry> vehicles = new LinkedHashSet<>();
  private final Set<GeofenceEntry> geofences = new LinkedHashSet<>();
  private volatile Setup setup;

  @Activate
  public TrafficControlApplication(TrackSettings settings) {
    setup = new Setup(0, settings, Map.of(), Map.of());
  }

  @Modified
  synchronized void configure(TrackSettings track) {
    setup =
        new Setup(
            setup.revision() + 1,
            track,
            FactoryEntry.byName(vehicles),
            FactoryEntry.byName(geofences));
  }

  /** Also when its settings have changed. */
  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addVehicle")
  public synchronized void addVehicle(VehicleEntry entry) {
    vehicles.add(entry);
    configure(setup.track());
  }

  synchronized void removeVehicle(VehicleEntry entry) {
    vehicles.remove(entry);
    configure(setup.track());
  }

  /** Also when its settings have changed. */
  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addGeofence")
  public synchronized void addGeofence(GeofenceEntry entry) {
    geofences.add(entry);
    configure(setup.track());
  }

  synchronized void removeGeofence(GeofenceEntry entry) {
    geofences.remove(entry);
    configure(setup.track());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return context
        .rig()
        .<Instance>map(rig -> new Supervisor(context, rig, () -> setup, zones, predecessor))
        .orElse(new Instance() {});
  }
}
