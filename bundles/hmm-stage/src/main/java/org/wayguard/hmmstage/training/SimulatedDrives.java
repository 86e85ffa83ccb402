package org.wayguard.hmmstage.training;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.vehicle.EgoState;

/** Adds the simulator's drives to a corpus, with its episodes as their labels. */
final class SimulatedDrives {
  private static final List<String> SCENARIOS =
      List.of("following", "flanking", "overtaking", "blocked-overtaking");

  /** Every other drive loses so many of its messages. */
  private static final double LOSS = 0.3;

  private SimulatedDrives() {}

  /** Plays each scenario with so many seeds, from {@code firstSeed} on. */
  static void add(Simulator simulator, int count, long firstSeed, Corpus corpus)
      throws BadInputException {
    for (int i = 0; i < count; i++) {
      for (String scenario : SCENARIOS) {
        add(
            simulator.play(scenario, Conditions.of(firstSeed + i).withLoss(i % 2 * LOSS).asRows()),
            corpus);
      }
    }
    corpus.credit(
        "wayguard train --simulated "
            + count
            + " --seed "
            + firstSeed
            + ": labelled by the simulator");
  }

  private static void add(Drive drive, Corpus corpus) {
    Traffic traffic = new Traffic();
    for (Arrival arrival : drive.arrivals()) {
      if (arrival instanceof EgoState ego) {
        traffic.add(ego);
      } else if (arrival instanceof TraceRow row) {
        traffic.add(row.cam(), row.time(), label(drive, row));
      }
    }
    for (List<Sample> samples : traffic.samples().values()) {
      corpus.add(samples, i -> label(samples.get(i)));
    }
  }

  /** A steady vehicle's partner need not be the one that its episode speaks of. */
  private static Optional<Label> label(Sample sample) {
    return sample.given().map(it -> it.isSteady() ? Label.steady(sample.encounter()) : it);
  }

  /** A vehicle without any episode is a bystander, which drives steadily. */
  private static Optional<Label> label(Drive drive, TraceRow row) {
    List<Episode> own =
        drive.episodes().stream().filter(it -> it.station() == row.cam().station()).toList();
    return own.isEmpty()
        ? Optional.of(Label.FOLLOWING)
        : own.stream()
            .filter(episode -> episode.covers(row.cam().time().orElse(row.time())))
            .flatMap(episode -> Label.named(episode.kind()).stream())
            .max(Comparator.naturalOrder());
  }
}
