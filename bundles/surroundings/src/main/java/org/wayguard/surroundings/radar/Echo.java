package org.wayguard.surroundings.radar;

/**
 * A point that reflects.
 *
 * @param range metres along the line of sight
 * @param speed m/s, negative when closing in
 * @param sine of the angle to the left
 * @param sineError one standard deviation from noise
 * @param strength its power over that of the noise, at one antenna
 */
record Echo(double range, double speed, double sine, double sineError, double strength) {}
