package org.wayguard.api.vehicle;

import org.osgi.annotation.versioning.ProviderType;

/** The vehicle's own signals. Any thread may call it, and it never waits. */
@ProviderType
public interface VehicleBus {
  VehicleSignals latest();
}
