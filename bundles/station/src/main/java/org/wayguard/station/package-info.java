/**
 * The host: it owns the threads, queues, tracks and certificates, and calls the swappable parts.
 */
@NullMarked
package org.wayguard.station;

import org.jspecify.annotations.NullMarked;
