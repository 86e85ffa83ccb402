/** The position of the vehicle, from gpsd or NMEA. */
@NullMarked
package org.wayguard.gnss;

import org.jspecify.annotations.NullMarked;
