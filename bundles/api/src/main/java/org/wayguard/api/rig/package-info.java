/** What an application acts through, in a running station or in a closed-loop simulation. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.rig;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
