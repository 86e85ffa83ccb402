/**
 * What a verification stage sees and what it answers. A new check implements {@link
 * org.wayguard.api.check.Stage}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.check;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
