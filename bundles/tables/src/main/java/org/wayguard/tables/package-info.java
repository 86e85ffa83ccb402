/** Opens the files that people save, reads tables from them, and writes rows of results. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.tables;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
