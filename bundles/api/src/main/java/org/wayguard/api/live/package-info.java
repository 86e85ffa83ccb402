/**
 * The services of a running station. But for {@code Homes} and {@code LiveStation}, they exist only
 * under {@code wayguard run}, so a component that needs one of them stays dormant in every other
 * command.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.live;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
