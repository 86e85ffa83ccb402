/** The i-GAME cooperative lane change message of GCDC 2016, with the numbers of the wire. */
@NullMarked
package org.wayguard.etsicodecs.iclcm;

import org.jspecify.annotations.NullMarked;
