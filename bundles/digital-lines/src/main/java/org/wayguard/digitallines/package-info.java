/** GPIO lines and watchdog devices. */
@NullMarked
package org.wayguard.digitallines;

import org.jspecify.annotations.NullMarked;
