/** How far the vehicle can trust its situation. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.trust;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
