/** What a running station says to others. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.messaging;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
