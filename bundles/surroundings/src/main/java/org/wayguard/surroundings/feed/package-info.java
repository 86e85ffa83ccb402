/** Where a sensor's frames come from: the broker, a watched folder, files, or CAN. */
@NullMarked
package org.wayguard.surroundings.feed;

import org.jspecify.annotations.NullMarked;
