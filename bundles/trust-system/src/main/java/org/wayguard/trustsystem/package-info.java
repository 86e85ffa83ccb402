/** Rates how far the vehicle can trust its situation. */
@NullMarked
package org.wayguard.trustsystem;

import org.jspecify.annotations.NullMarked;
