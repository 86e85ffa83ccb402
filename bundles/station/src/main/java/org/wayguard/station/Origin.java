package org.wayguard.station;

/**
 * The bundle that a service comes from.
 *
 * @param name its symbolic name, which two versions share
 * @param id the framework's number for this one installation
 */
record Origin(String name, long id, String version) {
  @Override
  public String toString() {
    return name + " " + version;
  }
}
