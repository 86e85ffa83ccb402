package org.wayguard.trackmessages;

/** The topics under {@code wayguard/track}, each with the ID of a vehicle, tracker or sensor. */
public enum TrackTopic {
  STATE("vehicle/", "/state"),
  HEALTH("vehicle/", "/health"),
  DRIVING_ALLOWED("vehicle/", "/drivingAllowed"),
  /** Accelerometer samples for the fault monitor. */
  VIBRATION("vehicle/", "/vibration"),
  TRACKER("tracker/", ""),
  OBJECTS("sensor/", "/objects"),
  /** A scan, a frame of chirps or a camera's boxes, for the surroundings bundle. */
  RAW("sensor/", "/raw");

  private final String prefix;
  private final String suffix;

  TrackTopic(String kind, String suffix) {
    prefix = "wayguard/track/" + kind;
    this.suffix = suffix;
  }

  public String of(String id) {
    return prefix + id + suffix;
  }

  /** The filter for every ID. */
  public String filter() {
    return of("+");
  }

  /** Whether a topic is this one, for some ID. */
  public boolean matches(String topic) {
    return topic.length() >= prefix.length() + suffix.length()
        && topic.startsWith(prefix)
        && topic.endsWith(suffix);
  }

  /** The ID in a topic that it {@link #matches}. It may be empty, or of any length. */
  public String idIn(String topic) {
    return topic.substring(prefix.length(), topic.length() - suffix.length());
  }
}
