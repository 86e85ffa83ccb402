package org.wayguard.station;

/** The parts that take a frame apart. */
record Readers(Part network, Part codec, Part security) {}
