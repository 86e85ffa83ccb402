/** The signals of the vehicle, from CAN and a DBC file. */
@NullMarked
package org.wayguard.canbus;

import org.jspecify.annotations.NullMarked;
