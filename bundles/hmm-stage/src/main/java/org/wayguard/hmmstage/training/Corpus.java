package org.wayguard.hmmstage.training;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** The labelled samples of all drives, and where they came from. */
final class Corpus {
  /** Samples kept of each label. Beyond that, each has the same chance to be among them. */
  private static final int MOST = 1500;

  private final Map<Label, List<Sample>> kept = new EnumMap<>(Label.class);
  private final Map<Label, Integer> seen = new EnumMap<>(Label.class);
  private final Random random = new Random(0);
  private final List<String> sources = new ArrayList<>();

  /**
   * Adds a vehicle's samples, each with the label of its index. Those without one are left out,
   * except just after hard braking: recovering from it is the last stage of that manoeuvre.
   */
  void add(List<Sample> samples, IntFunction<Optional<Label>> labels) {
    double braked = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      Optional<Label> label = labels.apply(i);
      if (label.isPresent()) {
        add(label.get(), sample);
        braked = label.get() == Label.HARD_BRAKING ? sample.time() : braked;
      } else if (sample.time() - braked <= Rule.AROUND) {
        add(Label.BLOCKED, sample);
      }
    }
  }

  private void add(Label label, Sample sample) {
    List<Sample> samples = kept.computeIfAbsent(label, key -> new ArrayList<>());
    int count = seen.merge(label, 1, Integer::sum);
    if (count <= MOST) {
      samples.add(sample);
      return;
    }
    int place = random.nextInt(count);
    if (place < MOST) {
      samples.set(place, sample);
    }
  }

  void credit(String source) {
    sources.add(source);
  }

  List<String> sources() {
    return List.copyOf(sources);
  }

  /** How many samples have been offered. */
  int seen() {
    return seen.values().stream().mapToInt(Integer::intValue).sum();
  }

  List<Sample> samples(Predicate<Label> labels) {
    return kept.entrySet().stream()
        .filter(entry -> labels.test(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }
}
