package org.wayguard.api.ground;

/** Who drives a supervised vehicle. */
public enum DrivingMode {
  SELF_DRIVEN,
  REMOTE,
  MANUAL
}
