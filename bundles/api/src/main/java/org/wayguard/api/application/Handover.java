package org.wayguard.api.application;

/**
 * What an application passes to its next version.
 *
 * @param version of the layout; a successor that does not know it starts afresh
 * @param state immutable, and made of api and JDK types alone, so that the old classes can go
 */
public record Handover(int version, Object state) {}
