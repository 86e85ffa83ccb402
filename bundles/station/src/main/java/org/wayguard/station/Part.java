package org.wayguard.station;

import org.wayguard.api.security.SecurityDaemon;

/** A swappable service. Two parts are equal only if they are the same registration. */
final class Part {
  private final Object service;
  private final Origin origin;
  private final Meter meter = new Meter();
  private final boolean daemon;

  Part(Object service, Origin origin) {
    this.service = service;
    this.origin = origin;
    daemon = service instanceof SecurityDaemon;
  }

  Origin origin() {
    return origin;
  }

  Meter meter() {
    return meter;
  }

  /** Each call asks, and the JVM is slow to find that an object lacks an interface. */
  boolean isDaemon() {
    return daemon;
  }

  boolean is(Class<?> type) {
    return type.isInstance(service);
  }

  <T> T as(Class<T> type) {
    return type.cast(service);
  }
}
