/** Native ECDSA, in a bundle that is never swapped, since its library cannot be unloaded. */
@NullMarked
package org.wayguard.corretto;

import org.jspecify.annotations.NullMarked;
