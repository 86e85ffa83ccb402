package org.wayguard.hmmstage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Track;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.time.Seconds;
import org.wayguard.hmmstage.traffic.Encounter;
import org.wayguard.hmmstage.traffic.Fix;
import org.wayguard.hmmstage.traffic.Trail;

/**
 * What may speak for a sender: its own earlier CAMs that were not rejected, those of its neighbours
 * in good standing, and the receiver. The message in doubt is not among them, so it cannot make up
 * its own excuse.
 */
final class Witnesses {
  private Witnesses() {}

  static Optional<Encounter> encounter(Instant received, Situation situation) {
    double now = Seconds.sinceEpoch(received);
    return trail(situation.track(), now)
        .flatMap(sender -> Encounter.of(sender, others(sender, now, situation)));
  }

  private static List<Trail> others(Trail sender, double now, Situation situation) {
    List<Trail> others = new ArrayList<>();
    for (Track track : situation.near(sender.last().position(), Encounter.RANGE)) {
      if (isInGoodStanding(track)) {
        trail(track, now).ifPresent(others::add);
      }
    }
    List<Fix> own =
        situation.egoHistory().stream()
            .flatMap(ego -> Fix.of(ego.time(), ego.motion()).stream())
            .toList();
    Trail.of(own, now).ifPresent(others::add);
    return others;
  }

  private static boolean isInGoodStanding(Track track) {
    List<Judged> history = track.history();
    return !history.isEmpty() && history.get(history.size() - 1).verdict() != Verdict.ERRONEOUS;
  }

  private static Optional<Trail> trail(Track track, double now) {
    List<Fix> fixes = new ArrayList<>(track.history().size());
    for (Judged past : track.history()) {
      if (past.verdict() != Verdict.ERRONEOUS) {
        Fix.of(past.observation().message(), past.observation().received()).ifPresent(fixes::add);
      }
    }
    return Trail.of(fixes, now);
  }
}
