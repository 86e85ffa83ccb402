/** Sends CAMs, DENMs and beacons, and forwards for others, all on the deciding thread. */
@NullMarked
package org.wayguard.messaging;

import org.jspecify.annotations.NullMarked;
