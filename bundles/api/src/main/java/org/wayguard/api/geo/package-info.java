/**
 * Where something is and how it moves. Metres, seconds and degrees; headings run clockwise from
 * north.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.geo;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
