/** Holds each message against the limits of physics and of the standards. */
@NullMarked
package org.wayguard.thresholdchecks;

import org.jspecify.annotations.NullMarked;
