/** Self-contained HTML pages with tables and charts. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.reports;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
