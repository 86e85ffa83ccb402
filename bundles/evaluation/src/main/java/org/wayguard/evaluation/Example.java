package org.wayguard.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayguard.api.check.Finding;
import org.wayguard.api.data.BadInputException;

/**
 * One sender's messages, judged with and without the second stage: the paper's figures 14 and 16.
 */
record Example(String input, long station, List<Outcome> without, List<Outcome> with) {
  /** Stretches that are searched for a telling sender. */
  private static final int SEARCHED = 20;

  /** Messages shown on each side of the largest deviation. */
  private static final int CONTEXT = 60;

  /** Runs an input's first stretches, honest and under the given loss. */
  static List<List<Outcome>> run(Input input, Case applied, Trial trial) throws BadInputException {
    List<List<Outcome>> runs = new ArrayList<>();
    for (int i = 0; i < Math.min(SEARCHED, input.stretches().size()); i++) {
      runs.add(trial.run(applied.apply(input.stretches().get(i), i)));
    }
    return runs;
  }

  /**
   * The sender with the largest deviation that the second stage excused, or else the largest of
   * all.
   */
  static Optional<Example> pick(
      String input, List<List<Outcome>> without, List<List<Outcome>> with) {
    record Place(int run, int index, boolean excused, double deviation) {}
    return IntStream.range(0, without.size())
        .boxed()
        .flatMap(
            run ->
                IntStream.range(0, without.get(run).size())
                    .filter(index -> !without.get(run).get(index).lie())
                    .mapToObj(
                        index ->
                            new Place(
                                run,
                                index,
                                without.get(run).get(index).flagged()
                                    && !with.get(run).get(index).flagged(),
                                without.get(run).get(index).measure(Finding.DEVIATION).orElse(0))))
        .max(Comparator.comparing(Place::excused).thenComparingDouble(Place::deviation))
        .map(
            peak ->
                new Example(
                    input,
                    without.get(peak.run()).get(peak.index()).station(),
                    around(without.get(peak.run()), peak.index()),
                    around(with.get(peak.run()), peak.index())));
  }

  private static List<Outcome> around(List<Outcome> run, int peak) {
    long station = run.get(peak).station();
    long before =
        run.subList(0, peak).stream().filter(outcome -> outcome.station() == station).count();
    return run.stream()
        .filter(outcome -> outcome.station() == station)
        .skip(Math.max(0, before - CONTEXT))
        .limit(2L * CONTEXT)
        .toList();
  }
}
