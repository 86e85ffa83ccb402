/** The settings of all bundles, by names of the form {@code PID.KEY}. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
