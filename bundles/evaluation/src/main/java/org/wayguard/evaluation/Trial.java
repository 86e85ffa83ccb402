package org.wayguard.evaluation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.wayguard.api.check.Reason;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.message.Message;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.vehicle.EgoState;

/** Runs stretches through the real station. */
final class Trial {
  private final Station station;

  Trial(Station station) {
    this.station = station;
  }

  /** The outcome of each message. Every stretch starts with no tracks. */
  List<Outcome> run(List<Labelled> arrivals) throws BadInputException {
    Iterator<Labelled> messages =
        arrivals.stream().filter(one -> !(one.arrival() instanceof EgoState)).iterator();
    List<Outcome> outcomes = new ArrayList<>();
    Consumer<Judgement> collect =
        judgement -> {
          boolean lie = messages.next().lie();
          if (judgement.verdict().isPresent()) {
            Message message = judgement.message().orElseThrow();
            outcomes.add(
                new Outcome(
                    message.station(),
                    message.time().orElse(judgement.time()),
                    lie,
                    judgement.verdict().get(),
                    judgement.reasons().stream().map(Reason::code).toList(),
                    judgement.measures()));
          }
        };
    try (Replay replay = station.replay(ReplayOptions.DEFAULT.withTrustedClock(), collect)) {
      arrivals.forEach(one -> replay.accept(one.arrival()));
    }
    return outcomes;
  }
}
