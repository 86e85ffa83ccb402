package org.wayguard.trustsystem;

import org.wayguard.api.geo.Position;

/**
 * Where a vehicle is at one moment.
 *
 * @param front the centre of its front
 */
record Pose(Position front, double heading, double speed) {}
