/**
 * The two codec services, and {@link org.wayguard.etsicodecs.Pdus} for whole messages as typed
 * values.
 */
@NullMarked
package org.wayguard.etsicodecs;

import org.jspecify.annotations.NullMarked;
