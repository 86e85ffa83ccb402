package org.wayguard.api.station;

/** What a frame turned out to hold. */
public enum MessageType {
  CAM,
  DENM,
  ICLCM,
  /** GeoNetworking with another payload, or none. */
  OTHER,
  /** Not GeoNetworking. */
  SKIPPED,
  MALFORMED
}
