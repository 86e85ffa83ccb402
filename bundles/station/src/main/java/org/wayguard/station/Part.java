package org.wayguard.station;

/** A swappable service. Two parts are equal only if they are the same registration. */
final class Part {
  private final Object service;
  private final Origin origin;

  Part(Object service, Origin origin) {
    this.service = service;
    this.origin = origin;
  }

  Origin origin() {
    return origin;
  }

  boolean is(Class<?> type) {
    return type.isInstance(service);
  }

  <T> T as(Class<T> type) {
    return type.cast(service);
  }
}
