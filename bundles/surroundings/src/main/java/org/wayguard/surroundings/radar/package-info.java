/**
 * Finds objects in the raw chirps of an FMCW radar, or takes a radar's finished tracks from CAN.
 */
@NullMarked
package org.wayguard.surroundings.radar;

import org.jspecify.annotations.NullMarked;
