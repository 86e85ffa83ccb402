/** Finds mechanical faults in a vehicle's vibrations. */
@NullMarked
package org.wayguard.faultmonitor;

import org.jspecify.annotations.NullMarked;
