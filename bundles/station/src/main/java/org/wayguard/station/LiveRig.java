package org.wayguard.station;

import java.nio.file.Path;
import java.util.Optional;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.VehicleBus;
import org.wayguard.api.vehicle.VehicleSignals;

/** The running station's clock, broker and devices, with a thread for each duty. */
record LiveRig(Clock clock, Path folder, Devices devices) implements Rig {
  @Override
  public MessageBus bus() {
    return devices.bus;
  }

  @Override
  public Optional<CanBus> can() {
    return devices.can;
  }

  @Override
  public Optional<DigitalLines> lines() {
    return devices.lines;
  }

  @Override
  public VehicleSignals signals() {
    return devices.signals.map(VehicleBus::latest).orElse(VehicleSignals.NONE);
  }

  @Override
  public Duty every(String name, double seconds, Runnable work) {
    return DutyThread.start(name, seconds, work, clock);
  }
}
