/** Stops a self-driving test vehicle, over two independent channels. */
@NullMarked
package org.wayguard.brakeactuator;

import org.jspecify.annotations.NullMarked;
