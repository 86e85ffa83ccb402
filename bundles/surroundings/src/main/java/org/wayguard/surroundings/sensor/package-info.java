/** What every kind of sensor has in common: its settings, and what it makes of a frame. */
@NullMarked
package org.wayguard.surroundings.sensor;

import org.jspecify.annotations.NullMarked;
