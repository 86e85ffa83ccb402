/** Holds the claims of a sender against each other, the neighbours and the radar. */
@NullMarked
package org.wayguard.crosschecks;

import org.jspecify.annotations.NullMarked;
