/** Signatures and certificates of IEEE 1609.2 and ETSI TS 103 097. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.security;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
