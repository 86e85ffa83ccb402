/** Decides for each vehicle of a proving ground whether it may drive, and tells it. */
@NullMarked
package org.wayguard.trafficcontrol.supervision;

import org.jspecify.annotations.NullMarked;
