/** Safety zones and lane maps for a proving ground. */
@NullMarked
package org.wayguard.trafficcontrol;

import org.jspecify.annotations.NullMarked;
