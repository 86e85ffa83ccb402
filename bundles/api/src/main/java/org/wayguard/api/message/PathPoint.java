package org.wayguard.api.message;

import java.util.OptionalDouble;
import org.wayguard.api.geo.Position;

/**
 * A place that a vehicle has passed.
 *
 * @param age seconds before the time of the message
 */
public record PathPoint(Position position, OptionalDouble age) {}
