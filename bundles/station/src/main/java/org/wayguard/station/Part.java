package org.wayguard.station;

/** A swappable service. Two parts are equal only if they are the same registration. */
final class Part {
  private final Object service;
  private final Origin origin;
  private final Meter meter = new Meter();

  Part(Object service, Origin origin) {
    this.service = service;
    this.origin = origin;
  }

  Origin origin() {
    return origin;
  }

  Meter meter() {
    return meter;
  }

  boolean is(Class<?> type) {
    return type.isInstance(service);
  }

  <T> T as(Class<T> type) {
    return type.cast(service);
  }
}
