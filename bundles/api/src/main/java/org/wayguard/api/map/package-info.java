/** The local dynamic map: the vehicles and events that the station knows of. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.map;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
