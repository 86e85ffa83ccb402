/** Facility-layer messages in SI units, and the service that turns them into bytes and back. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.message;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
