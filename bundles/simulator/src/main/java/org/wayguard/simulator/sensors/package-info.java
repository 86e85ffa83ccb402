/**
 * Seeded generators of raw lidar, radar and camera data, which share no code with the detectors.
 * The world's axes are east, north and up, in metres; a sensor's are forward, left and up.
 */
@NullMarked
package org.wayguard.simulator.sensors;

import org.jspecify.annotations.NullMarked;
