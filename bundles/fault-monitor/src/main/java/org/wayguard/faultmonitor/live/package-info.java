/** Watches a running vehicle, and says once a second how it is. */
@NullMarked
package org.wayguard.faultmonitor.live;

import org.jspecify.annotations.NullMarked;
