/** Changing code while the station runs. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.swap;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
