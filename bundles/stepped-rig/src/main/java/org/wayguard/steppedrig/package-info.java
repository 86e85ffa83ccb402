/** A rig in simulated time, for closed-loop simulations and for tests. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.steppedrig;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
