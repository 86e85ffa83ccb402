/** The station host: what goes in, and the judgements that come out. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.station;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
