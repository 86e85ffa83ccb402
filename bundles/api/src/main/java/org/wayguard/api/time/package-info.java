/** ITS time, and the station's clock. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
