/** Commands that bundles contribute to the {@code wayguard} program. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
