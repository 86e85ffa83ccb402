package org.wayguard.faultmonitor.baseline;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.faultmonitor.response.Analysis;

/** A vehicle's sensors, and its baseline on each road surface. */
public record Model(Analysis analysis, List<Subset> subsets, Map<String, Baseline> surfaces) {
  public Model {
    subsets = List.copyOf(subsets);
    surfaces = Collections.unmodifiableMap(new TreeMap<>(surfaces));
  }

  public static String surfaceName(String name) throws BadInputException {
    return Subset.checkName("surface", name);
  }

  /** The surface that applies when none is chosen: the only one. */
  public Optional<String> soleSurface() {
    return surfaces.size() == 1 ? surfaces.keySet().stream().findAny() : Optional.empty();
  }
}
