/** Simulated traffic, with the truth behind it. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
