/** Safety zones: the ground that a vehicle can touch before an emergency stop has ended. */
@NullMarked
package org.wayguard.trafficcontrol.zone;

import org.jspecify.annotations.NullMarked;
