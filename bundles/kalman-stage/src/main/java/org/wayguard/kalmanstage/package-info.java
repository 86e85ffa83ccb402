/**
 * Compares the position that each sender claims with a Kalman prediction from its earlier claims.
 */
@NullMarked
package org.wayguard.kalmanstage;

import org.jspecify.annotations.NullMarked;
