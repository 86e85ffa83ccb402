package org.wayguard.links;

/**
 * What the settings ask of a link.
 *
 * @param waits whether the station may start while the interface or address is missing
 */
record Use(Endpoint endpoint, boolean sends, boolean waits) {}
