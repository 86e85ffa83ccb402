/** Raw Ethernet and UDP, in both directions. */
@NullMarked
package org.wayguard.links;

import org.jspecify.annotations.NullMarked;
