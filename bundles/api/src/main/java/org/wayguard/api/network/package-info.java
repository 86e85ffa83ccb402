/** Frames, GeoNetworking (ETSI EN 302 636-4-1) and BTP (ETSI EN 302 636-5-1). */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.network;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
