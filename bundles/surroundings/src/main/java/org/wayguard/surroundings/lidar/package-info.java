/** Finds objects in a lidar scan, as in section 6.5 of the ETAVEP report: RANSAC, then DBSCAN. */
@NullMarked
package org.wayguard.surroundings.lidar;

import org.jspecify.annotations.NullMarked;
