/** The local dynamic map: vehicles and events with their verdicts. */
@NullMarked
package org.wayguard.localmap;

import org.jspecify.annotations.NullMarked;
