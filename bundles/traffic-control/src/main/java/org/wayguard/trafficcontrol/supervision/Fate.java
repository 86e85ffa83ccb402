package org.wayguard.trafficcontrol.supervision;

/** What became of a message. All but the first change nothing. */
enum Fate {
  ACCEPTED,
  MALFORMED,
  OVERSIZED,
  RETAINED,
  STALE,
  FUTURE,
  REORDERED,
  OVERFLOW
}
