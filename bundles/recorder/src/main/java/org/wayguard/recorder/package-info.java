/** Records frames, CAN, GNSS and changes on one time line. */
@NullMarked
package org.wayguard.recorder;

import org.jspecify.annotations.NullMarked;
