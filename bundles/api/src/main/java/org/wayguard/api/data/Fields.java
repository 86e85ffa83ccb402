package org.wayguard.api.data;

import java.time.Instant;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An immutable row of named values that keeps their order, for output and for status. A value is a
 * number, a boolean, text, an enum constant, an {@link Instant}, a list or map of values, or any
 * kind of {@link Optional}, which is written as null when it is empty.
 */
public final class Fields extends AbstractMap<String, Object> {
  public static final Fields NONE = new Fields(Map.of());

  private final Map<String, Object> values;

  private Fields(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  public static Fields of(String name, Object value) {
    return NONE.and(name, value);
  }

  /** This row with one more value at its end. */
  public Fields and(String name, Object value) {
    return and(Map.of(name, value));
  }

  /** This row with the values of another at its end. */
  public Fields and(Map<String, ?> more) {
    Map<String, Object> all = new LinkedHashMap<>(values);
    all.putAll(more);
    return new Fields(all);
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return values.entrySet();
  }
}
