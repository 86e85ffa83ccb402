package org.wayguard.api.vehicle;

import java.time.Instant;
import org.wayguard.api.data.Bytes;

/**
 * A CAN or CAN FD data frame.
 *
 * @param id of 11 bits, or of 29 if {@code extended}, without flags
 */
public record CanFrame(
    Instant time, int id, boolean extended, boolean flexibleDataRate, Bytes data) {}
