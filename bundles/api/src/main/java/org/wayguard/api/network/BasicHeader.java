package org.wayguard.api.network;

/**
 * The part of a GeoNetworking packet that is outside the signature and changes on each hop.
 *
 * @param secured whether a secured packet follows, and not the common header
 * @param lifetime seconds
 */
public record BasicHeader(int version, boolean secured, double lifetime, int remainingHops) {}
