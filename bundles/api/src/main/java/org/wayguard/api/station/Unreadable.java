package org.wayguard.api.station;

import java.time.Instant;
import org.wayguard.api.data.Arrival;

/**
 * A frame or row that its file could not deliver. It becomes a malformed judgement.
 *
 * @param time its own where that could be read, or else that of the arrival before it
 */
public record Unreadable(Instant time, Malformation fault) implements Arrival {}
