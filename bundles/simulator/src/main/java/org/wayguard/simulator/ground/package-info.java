/**
 * A proving ground in a closed loop: the station's own traffic control and brake stop a simulated
 * car.
 */
@NullMarked
package org.wayguard.simulator.ground;

import org.jspecify.annotations.NullMarked;
