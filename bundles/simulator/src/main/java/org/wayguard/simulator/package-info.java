/** Seeded scenarios that emit signed frames and sensor data. */
@NullMarked
package org.wayguard.simulator;

import org.jspecify.annotations.NullMarked;
