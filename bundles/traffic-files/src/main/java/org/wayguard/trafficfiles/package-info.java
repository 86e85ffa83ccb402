/** Reads and writes recorded traffic: pcap, pcapng and mobility traces. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.trafficfiles;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
