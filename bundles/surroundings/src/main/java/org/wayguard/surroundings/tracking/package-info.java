/** Follows detections over the ground, and joins what several sensors see. */
@NullMarked
package org.wayguard.surroundings.tracking;

import org.jspecify.annotations.NullMarked;
