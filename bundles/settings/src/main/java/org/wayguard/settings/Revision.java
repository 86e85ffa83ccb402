package org.wayguard.settings;

import java.time.Instant;
import java.util.Map;

/**
 * The stored settings at one point of their history.
 *
 * @param cause what brought it about, such as {@code config set}
 */
record Revision(int number, Instant time, String cause, Map<String, String> values) {}
