/**
 * The messages of a proving ground's MQTT topics. A reader passes over members that it does not
 * know.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.trackmessages;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
