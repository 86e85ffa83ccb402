/**
 * Runs a station: its home folder, its start and stop, and the socket through which commands reach
 * it.
 */
@NullMarked
package org.wayguard.control;

import org.jspecify.annotations.NullMarked;
