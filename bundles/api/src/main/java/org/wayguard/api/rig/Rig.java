package org.wayguard.api.rig;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.VehicleSignals;

/**
 * An application's time, threads and ways out. The same code thus runs on the road and in simulated
 * time. Any thread may call it. When the application is stopped or swapped, its duties end before
 * its state is asked for, and its subscriptions end once the successor has made its own.
 */
@ProviderType
public interface Rig {
  /** Work that repeats. */
  @ProviderType
  interface Duty extends AutoCloseable {
    /** Asks for a turn at once, beside the regular ones. Any thread may call it. */
    void wake();

    /** Ends it, and waits up to a second for a turn that is under way on another thread. */
    @Override
    void close();
  }

  Clock clock();

  /** The broker. It is not connected while the station starts; subscriptions made then hold. */
  MessageBus bus();

  /** Where state is stored: the home, or a simulation's temporary folder. */
  Path folder();

  /**
   * Absent where the role has no CAN, and for a moment while the station starts. Ask on each use.
   */
  Optional<CanBus> can();

  /** As {@link #can}, for digital lines. */
  Optional<DigitalLines> lines();

  /** What the vehicle's own bus says just now. */
  VehicleSignals signals();

  /**
   * Runs {@code work} at a fixed rate, starting at once: live on a thread of its own, which may
   * block. Missed turns are not made up for, and a turn that throws is logged and the next is run.
   */
  Duty every(String name, double seconds, Runnable work);
}
