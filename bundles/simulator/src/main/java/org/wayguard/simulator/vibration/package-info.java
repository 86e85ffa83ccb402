/** A car of eleven masses on a rough road, with the faults that the fault monitor must find. */
@NullMarked
package org.wayguard.simulator.vibration;

import org.jspecify.annotations.NullMarked;
