package org.wayguard.station;

import java.util.Optional;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.VehicleBus;

/** The services behind the live rig, which come and go with their bundles. */
final class Devices {
  final StandingBus bus = new StandingBus();
  volatile Optional<CanBus> can = Optional.empty();
  volatile Optional<DigitalLines> lines = Optional.empty();
  volatile Optional<VehicleBus> signals = Optional.empty();
}
