/** Signed swaps, shadow runs and rollback. */
@NullMarked
package org.wayguard.deployer;

import org.jspecify.annotations.NullMarked;
