package org.wayguard.canbus;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.Tap;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.api.vehicle.VehicleBus;
import org.wayguard.api.vehicle.VehicleSignals;

/** Offers the vehicle's buses while a station runs. */
@Component(configurationPid = CanSettings.PID, immediate = true)
@Designate(ocd = CanSettings.class)
public final class CanComponent implements VehicleBus, CanBus, Reporter {
  private final Buses buses;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Tap tap;

  /** The intake is only waited for: once it is there, so is whatever records the first frame. */
  @Activate
  public CanComponent(@Reference Clock clock, @Reference Home home, @Reference Intake intake) {
    buses = new Buses(clock, home.folder(), this::takeDown);
  }

  @Activate
  @Modified
  void configure(CanSettings settings) {
    buses.configure(settings);
  }

  @Deactivate
  void deactivate() {
    buses.close();
  }

  @Override
  public VehicleSignals latest() {
    return buses.latest();
  }

  @Override
  public CanPort open(String address) throws BadInputException, IOException {
    return buses.open(address);
  }

  @Override
  public String name() {
    return buses.name();
  }

  @Override
  public Map<String, Object> status() {
    return buses.status();
  }

  @Override
  public List<String> awaitReady() throws BadInputException {
    return buses.awaitReady();
  }

  private void takeDown(String bus, CanFrame frame) {
    Tap present = tap;
    if (present != null) {
      present.can(bus, frame);
    }
  }
}
