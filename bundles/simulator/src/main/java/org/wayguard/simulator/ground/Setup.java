package org.wayguard.simulator.ground;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.wayguard.simulator.ground.Actor.Source;
import org.wayguard.trackmessages.CommandKey;

/** The settings that tell a station about a layout. All else stays at its default. */
final class Setup {
  /** Metres of road behind the car at its start, at least. */
  private static final double BEHIND = 100;

  private Setup() {}

  /**
   * Writes the map into a folder, and makes a command key.
   *
   * @param car the station's name on the bus
   */
  static Map<String, String> of(Layout layout, String car, Path folder) throws IOException {
    Path map = folder.resolve("track.xodr").toAbsolutePath();
    double reach = Math.max(TrackMap.REACH, Math.abs(layout.route().start()) + BEHIND);
    Files.writeString(map, TrackMap.of(layout.road(), layout.crossing(), reach));
    String key = CommandKey.generate().text();
    Map<String, String> values = new TreeMap<>();
    values.put("track.map", map.toString());
    values.put("vehicle~" + car + ".key", key);
    values.put("vehicle~" + car + ".corridor", String.valueOf(layout.corridor()));
    values.put("brake.key", key);
    values.put("brake.can", "can0");
    values.put("brake.line", "gpio:gpiochip0:17");
    if (!layout.actors(Source.MAST).isEmpty()) {
      values.put("track.requiredSensors", Reports.MAST_NAME);
    }
    if (layout.route().direction() < 0) {
      // Or else the speed alone would stop it, and the zone would go untested.
      values.put("track.reverseSpeed", String.valueOf(Obstacles.FASTEST_REVERSE + 1));
    }
    return values;
  }

  /** The settings of the sensors that send raw data. */
  static Map<String, String> sensors(Layout layout, String car) {
    Map<String, String> values = new TreeMap<>();
    for (Mount mount : layout.mounts()) {
      RawSensors.settings(mount, layout, car)
          .forEach(
              (name, value) -> values.put("sensor~" + mount.name() + "." + name, value.toString()));
    }
    return values;
  }
}
