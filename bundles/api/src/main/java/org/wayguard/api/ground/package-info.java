/** The proving ground: traffic control, the brake actuator and the fault monitor. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.ground;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
