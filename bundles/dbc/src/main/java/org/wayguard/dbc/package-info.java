/** Reads DBC files, and decodes and encodes the CAN messages that they describe. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.dbc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
