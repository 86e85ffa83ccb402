/** Emergency brake light and intersection collision warnings. */
@NullMarked
package org.wayguard.warnings;

import org.jspecify.annotations.NullMarked;
