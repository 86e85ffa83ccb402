package org.wayguard.trafficcontrol.opendrive;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns what maps have in {@code <geoReference>} into parameters that Proj4J takes. */
final class ProjString {
  private static final Pattern EPSG = Pattern.compile("(?i)(?:\\+init=)?epsg:+(\\d{4,5})");

  /** They concern heights or bookkeeping, and Proj4J refuses most of them. */
  private static final Set<String> IGNORED =
      Set.of("geoidgrids", "geoid_crs", "vunits", "vto_meter", "type", "no_defs", "wktext");

  /** A UTM zone fixes these, whatever else the string says. */
  private static final Set<String> FIXED_BY_ZONE =
      Set.of("lat_0", "lon_0", "k", "k_0", "x_0", "y_0");

  private ProjString() {}

  /**
   * @throws IllegalArgumentException with the cause, if the text cannot be used
   */
  static String[] parameters(String text) {
    Map<String, String> byKey = new LinkedHashMap<>();
    String expanded = EPSG.matcher(text).replaceAll(code -> utm(Integer.parseInt(code.group(1))));
    Pattern.compile("(^|\\s+)\\+?")
        .splitAsStream(expanded)
        .filter(word -> !word.isEmpty())
        .forEach(word -> byKey.putIfAbsent(word.split("=", 2)[0], word));
    byKey.keySet().removeAll(IGNORED);
    String projection = byKey.getOrDefault("proj", "");
    require(!projection.isEmpty(), "it is no PROJ string with +proj, and no EPSG code");
    require(
        !projection.matches("proj=(longlat|latlong|lonlat|latlon)"),
        "it is in degrees, and a map is in metres");
    require(
        byKey.getOrDefault("units", "units=m").equals("units=m")
            && byKey.getOrDefault("to_meter", "to_meter=1").matches("to_meter=1(\\.0*)?"),
        "its unit is not the metre");
    // Proj4J would open the file that this names.
    require(!byKey.containsKey("nadgrids"), "datum grids (+nadgrids) are not read");
    if (projection.equals("proj=utm")) {
      require(
          byKey.getOrDefault("zone", "").matches("zone=(0?[1-9]|[1-5]\\d|60)"),
          "UTM needs a +zone from 1 to 60");
      byKey.keySet().removeAll(FIXED_BY_ZONE);
    }
    if (Stream.of("datum", "ellps", "a", "R").noneMatch(byKey::containsKey)) {
      byKey.put("datum", "datum=WGS84");
    }
    return byKey.values().toArray(String[]::new);
  }

  /** The codes that follow from a rule, and so need no table. */
  private static String utm(int code) {
    String zone = "+proj=utm +zone=" + code % 100;
    if (code / 100 == 326 || code / 100 == 327) {
      return zone + (code / 100 == 327 ? " +south" : "") + " +datum=WGS84";
    }
    require(
        code >= 25828 && code <= 25838,
        "EPSG:" + code + " is no UTM zone of WGS 84 or ETRS89; write its PROJ string");
    return zone + " +ellps=GRS80";
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
