package org.wayguard.trafficcontrol.supervision;

import org.wayguard.api.data.BadInputException;

/** Opens the GeoJSON reader, which its bundle does not make public, to the fuzzer. */
public final class GeoJsonTarget {
  private GeoJsonTarget() {}

  public static void read(String text) throws BadInputException {
    if (!GeoJson.parse(text).area().isValid()) {
      throw new AssertionError("the area is not valid");
    }
  }
}
