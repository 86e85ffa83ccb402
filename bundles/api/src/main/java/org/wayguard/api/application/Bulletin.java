package org.wayguard.api.application;

import org.wayguard.api.data.Fields;

/**
 * Something that an application has to say. A replay prints it, and a running station publishes it.
 *
 * @param stream such as {@code warning}: the last word of its topic
 * @param row its values, starting with {@code time}
 */
public record Bulletin(String stream, Fields row) {}
