/** A bounded table for what a bundle keeps about each sender. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.recency;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
