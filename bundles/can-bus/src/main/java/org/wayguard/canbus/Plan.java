package org.wayguard.canbus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;

/** The settings of the sources and the mapping, as text by key. Its errors name the setting. */
record Plan(Map<String, String> values) {
  /** Makes sense of a setting, or of an item in it. */
  interface Reading<T> {
    T of(String text) throws BadInputException;
  }

  static Plan of(CanSettings settings) {
    return new Plan(
        Map.ofEntries(
            list("sources", settings.sources()),
            list("dbc", settings.dbc()),
            list("speed", settings.speed()),
            list("acceleration", settings.acceleration()),
            list("yawRate", settings.yawRate()),
            Map.entry("reverse", settings.reverse()),
            list("radarMessages", settings.radarMessages()),
            Map.entry("radarRange", settings.radarRange()),
            Map.entry("radarLeft", settings.radarLeft()),
            Map.entry("radarRangeRate", settings.radarRangeRate()),
            Map.entry("radarId", settings.radarId()),
            list("radarValid", settings.radarValid())));
  }

  /** The sources; no two may have the same address. */
  List<Source> sources() throws BadInputException {
    List<Source> sources = each("sources", Source::parse);
    if (sources.stream().map(Source::address).distinct().count() < sources.size()) {
      throw new BadInputException("can.sources: an address is there twice");
    }
    return sources;
  }

  String text(String key) {
    return values.getOrDefault(key, "").strip();
  }

  List<String> list(String key) {
    return Arrays.stream(text(key).split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  <T> Optional<T> one(String key, Reading<T> reading) throws BadInputException {
    return text(key).isEmpty() ? Optional.empty() : Optional.of(read(key, text(key), reading));
  }

  <T> List<T> each(String key, Reading<T> reading) throws BadInputException {
    List<T> all = new ArrayList<>();
    for (String item : list(key)) {
      all.add(read(key, item, reading));
    }
    return all;
  }

  private static <T> T read(String key, String text, Reading<T> reading) throws BadInputException {
    try {
      return reading.of(text);
    } catch (BadInputException e) {
      throw new BadInputException("can." + key + ": " + e.getMessage(), e);
    }
  }

  private static Map.Entry<String, String> list(String key, String[] items) {
    return Map.entry(key, String.join(",", items));
  }
}
