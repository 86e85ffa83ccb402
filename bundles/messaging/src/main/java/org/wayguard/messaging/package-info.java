/** Sends CAMs, DENMs and beacons, and forwards for others. */
@NullMarked
package org.wayguard.messaging;

import org.jspecify.annotations.NullMarked;
