/** Publishing and subscribing, over MQTT. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.bus;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
