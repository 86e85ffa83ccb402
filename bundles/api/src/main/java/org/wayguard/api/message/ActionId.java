package org.wayguard.api.message;

/** The key of an event: the station that first reported it, and that station's count. */
public record ActionId(long station, int sequence) {}
