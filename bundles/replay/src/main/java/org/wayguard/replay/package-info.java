/** The replay command: recorded traffic in, a verdict for each frame or a summary by sender out. */
@NullMarked
package org.wayguard.replay;

import org.jspecify.annotations.NullMarked;
