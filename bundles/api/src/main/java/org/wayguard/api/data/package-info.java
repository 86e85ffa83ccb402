/** Bytes, rows of values, and the ways in which input can be wrong. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
