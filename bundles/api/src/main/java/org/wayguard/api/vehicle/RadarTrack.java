package org.wayguard.api.vehicle;

import java.util.OptionalDouble;

/**
 * An object that the front radar follows.
 *
 * @param range metres ahead, bumper to bumper
 * @param left metres to the left of the vehicle's axis
 * @param rangeRate m/s, negative when closing in
 */
public record RadarTrack(int id, double range, OptionalDouble left, OptionalDouble rangeRate) {}
