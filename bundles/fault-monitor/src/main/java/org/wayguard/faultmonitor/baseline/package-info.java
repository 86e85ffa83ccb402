/** Learns a healthy vehicle's response, and judges windows against it. */
@NullMarked
package org.wayguard.faultmonitor.baseline;

import org.jspecify.annotations.NullMarked;
