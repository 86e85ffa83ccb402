package org.wayguard.trafficcontrol.supervision;

import java.util.Map;

/**
 * All settings at one moment, with vehicles and geofences by name.
 *
 * @param revision goes up with each change
 */
record Setup(
    long revision,
    TrackSettings track,
    Map<String, VehicleSettings> vehicles,
    Map<String, GeofenceSettings> geofences) {}
