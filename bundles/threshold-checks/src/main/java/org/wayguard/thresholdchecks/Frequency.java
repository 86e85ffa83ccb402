package org.wayguard.thresholdchecks;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Track;
import org.wayguard.api.message.Cam;
import org.wayguard.api.time.Seconds;

/** Finds senders whose CAMs come faster than the standard allows. */
final class Frequency {
  /** The latest intervals, whose mean tells whether a flood is still going on. */
  private static final int RECENT = 5;

  /** Seconds between two messages that were let go together. */
  private static final double BUNCHED = 0.005;

  private final double minInterval;
  private final double burst;
  private final double maxStall;

  Frequency(ThresholdSettings settings) {
    minInterval = settings.minInterval();
    burst = settings.burst();
    maxStall = settings.maxAge();
  }

  /**
   * A run of CAMs is too dense only if it is so by both clocks: delivery in bunches shortens it by
   * ours alone. Untimely CAMs do not count, since anyone can replay those.
   */
  Optional<Reason> judge(Observation cam, Track track) {
    List<Judged> history = track.history();
    double now = Stamps.received(cam);
    if (!isFlooding(history, now)) {
      return Optional.empty();
    }
    double stamp = Stamps.of(cam).orElse(now);
    double earliest = stamp;
    double latest = stamp;
    double following = now;
    double stall = 0;
    double worstLead = 0;
    double worstInterval = 0;
    int intervals = 0;
    for (int i = history.size() - 1; i >= 0; i--) {
      Judged past = history.get(i);
      Observation earlier = past.observation();
      if (!counts(past)) {
        continue;
      }
      intervals++;
      double received = Stamps.received(earlier);
      double made = Stamps.of(earlier).orElse(received);
      earliest = Math.min(earliest, made);
      latest = Math.max(latest, made);
      stall = Math.max(stall, following - received);
      following = received;
      double span = Math.max(now - received, latest - earliest);
      if (intervals * minInterval - span > worstLead) {
        worstLead = intervals * minInterval - span;
        worstInterval = span / intervals;
      }
    }
    // Where CAMs are stamped on arrival, only the silence before a bunch shows that it was held up.
    stall = opensWithBunch(track) ? maxStall : stall;
    double allowed = burst + (stamp == now ? Math.min(stall, maxStall) : 0);
    return worstLead <= allowed
        ? Optional.empty()
        : Optional.of(
            Reason.of(
                "too-frequent",
                "a CAM every %.3f s, under %.3f s (threshold.minInterval)",
                worstInterval,
                minInterval));
  }

  private boolean isFlooding(List<Judged> history, double now) {
    // One look settles it for an honest sender.
    if (history.size() >= RECENT && isOld(history.get(history.size() - RECENT), now)) {
      return false;
    }
    int intervals = 0;
    for (int i = history.size() - 1; i >= 0 && intervals < RECENT; i--) {
      Judged past = history.get(i);
      if (isOld(past, now)) {
        return false;
      }
      intervals += counts(past) ? 1 : 0;
    }
    return true;
  }

  private boolean isOld(Judged past, double now) {
    return counts(past) && now - Stamps.received(past.observation()) >= RECENT * minInterval;
  }

  private static boolean counts(Judged judged) {
    return judged.observation().message() instanceof Cam && !Freshness.untimely(judged);
  }

  /** Whether the history begins with the sender's first messages, and those came at once. */
  private static boolean opensWithBunch(Track track) {
    return track.history().size() > 1
        && Seconds.between(track.firstHeard(), track.history().get(1).observation().received())
            < BUNCHED;
  }
}
