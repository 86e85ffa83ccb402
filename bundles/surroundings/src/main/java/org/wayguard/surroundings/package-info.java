/** Turns lidar, radar and camera data into objects for traffic control. */
@NullMarked
package org.wayguard.surroundings;

import org.jspecify.annotations.NullMarked;
