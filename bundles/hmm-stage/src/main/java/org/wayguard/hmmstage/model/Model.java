package org.wayguard.hmmstage.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wayguard.hmmstage.markov.Hmm;

/**
 * All that training gives.
 *
 * @param origin lines that say how it was made
 */
public record Model(List<String> origin, Map<Behaviour, Hmm> hmms, Thresholds thresholds) {
  public Model {
    origin = List.copyOf(origin);
    hmms = Collections.unmodifiableMap(new EnumMap<>(hmms));
  }
}
