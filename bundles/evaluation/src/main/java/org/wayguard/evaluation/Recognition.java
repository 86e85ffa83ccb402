package org.wayguard.evaluation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.wayguard.api.simulation.Episode;

/** How well the second stage has recognised the true manoeuvres of simulated drives. */
final class Recognition {
  /** A dynamic manoeuvre, with the second stage's measures for it. */
  enum Dynamic {
    LANE_CHANGE(Episode.LANE_CHANGE, "laneChange", "c1"),
    HARD_BRAKING(Episode.HARD_BRAKING, "hardBraking", "c2");

    private final String episode;
    private final String flag;
    private final String ratio;

    Dynamic(String episode, String flag, String ratio) {
      this.episode = episode;
      this.flag = flag;
      this.ratio = ratio;
    }

    String ratio() {
      return ratio;
    }

    private boolean seenIn(Outcome outcome) {
      return outcome.measure(flag).orElse(0) > 0;
    }
  }

  /**
   * The approach to a manoeuvre is neither steady nor dynamic: predicting it there is the point.
   */
  private static final Set<String> UNSTEADY =
      Set.of(Episode.LANE_CHANGE, Episode.HARD_BRAKING, Episode.OVERTAKING, Episode.BLOCKED);

  private final Map<Dynamic, Roc> ratios = new EnumMap<>(Dynamic.class);
  private long manoeuvres;
  private long recognised;
  private long dynamicMessages;
  private long dynamicRecognised;
  private long steady;
  private long steadyFlagged;

  void add(List<Outcome> outcomes, List<Episode> episodes) {

    for (Dynamic kind : Dynamic.values()) {
      for (Episode episode : episodes) {
        if (episode.kind().equals(kind.episode)) {
          List<Outcome> during =
              outcomes.stream().filter(outcome -> within(episode, outcome)).toList();
          long hits = during.stream().filter(kind::seenIn).count();
          manoeuvres++;
          recognised += hits > 0 ? 1 : 0;
          dynamicMessages += during.size();
          dynamicRecognised += hits;
          during.forEach(outcome -> note(kind, outcome, true));
        }
      }
    }
    for (Outcome outcome : outcomes) {
      if (episodes.stream()
          .noneMatch(episode -> UNSTEADY.contains(episode.kind()) && within(episode, outcome))) {
        steady++;
        steadyFlagged += Stream.of(Dynamic.values()).anyMatch(kind -> kind.seenIn(outcome)) ? 1 : 0;
        Stream.of(Dynamic.values()).forEach(kind -> note(kind, outcome, false));
      }
    }
  }

  long manoeuvres() {
    return manoeuvres;
  }

  /** The share of manoeuvres during which it was recognised at least once. */
  OptionalDouble recognised() {
    return Score.share(recognised, manoeuvres);
  }

  /** The share of the messages sent during a manoeuvre at which it was recognised. */
  OptionalDouble recognisedMessages() {
    return Score.share(dynamicRecognised, dynamicMessages);
  }

  /** The paper's FPR-M: the share of messages in steady driving that were taken for a manoeuvre. */
  OptionalDouble mistaken() {
    return Score.share(steadyFlagged, steady);
  }

  Roc roc(Dynamic kind) {
    return ratios.computeIfAbsent(kind, any -> new Roc());
  }

  /** Where no ratio could be worked out, no threshold would have fired. */
  private void note(Dynamic kind, Outcome outcome, boolean positive) {
    roc(kind).add(outcome.measure(kind.ratio).orElse(Double.NEGATIVE_INFINITY), positive);
  }

  private static boolean within(Episode episode, Outcome outcome) {
    return episode.station() == outcome.station() && episode.covers(outcome.time());
  }
}
