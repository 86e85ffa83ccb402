package org.wayguard.station;

/** What a pipeline counts. */
enum Counter {
  RECEIVED("received"),
  JUDGED("judged"),
  DROPPED("dropped"),
  TRACKS_EVICTED("tracksEvicted"),
  CERTIFICATES_EVICTED("certificatesEvicted"),
  PART_FAILURES("partFailures"),
  LISTENER_FAILURES("listenerFailures");

  private final String key;

  Counter(String key) {
    this.key = key;
  }

  String key() {
    return key;
  }
}
