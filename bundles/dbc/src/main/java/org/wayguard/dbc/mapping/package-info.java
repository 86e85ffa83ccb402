/** Reads the settings that say what a DBC file's signals stand for. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.dbc.mapping;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
