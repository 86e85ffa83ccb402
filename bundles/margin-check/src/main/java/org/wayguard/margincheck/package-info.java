/** Checks that a new vehicle appears at the edge of radio range. */
@NullMarked
package org.wayguard.margincheck;

import org.jspecify.annotations.NullMarked;
