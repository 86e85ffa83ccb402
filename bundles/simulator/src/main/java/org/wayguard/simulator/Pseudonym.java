package org.wayguard.simulator;

import java.util.List;

/**
 * A station id under which a vehicle sends for a while, with a ticket and an address of its own.
 */
record Pseudonym(
    long station, Vehicle vehicle, double from, double to, List<Facility> facilities) {}
