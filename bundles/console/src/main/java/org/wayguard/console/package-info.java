/** The station's web console, metrics and health route. */
@NullMarked
package org.wayguard.console;

import org.jspecify.annotations.NullMarked;
