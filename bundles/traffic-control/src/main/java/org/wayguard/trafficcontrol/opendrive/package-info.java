/** Reads ASAM OpenDRIVE maps, and finds the lanes that hold a point. */
@NullMarked
package org.wayguard.trafficcontrol.opendrive;

import org.jspecify.annotations.NullMarked;
