package org.wayguard.crosschecks;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.time.Seconds;

/**
 * Hands a track over to a new pseudonym that continues it, and then listens whether the old one has
 * really fallen silent.
 */
record Succession(
    double maxSilence, double place, double speed, double heading, double newcomersBeyond)
    implements CrossCheck.Rule {
  static final String PREDECESSOR = "predecessor";
  static final String FALSE_HANDOVER = "false-handover";

  // What a second of unheard, ordinary driving adds to each tolerance: m, m/s and degrees.
  private static final double PLACE_GROWTH = 1;
  private static final double SPEED_GROWTH = 4;
  private static final double HEADING_GROWTH = 20;

  /** Seconds for which the old pseudonym is listened for: several CAMs, in case some are lost. */
  private static final double WATCH = 5;

  /** Metres within which it is looked for, which two vehicles do not part by in that time. */
  private static final double WATCH_RADIUS = 150;

  // The state while watching: the old station id, when it was last heard, and when the new one
  // first spoke, by its own clock and by ours. A state of one number counts refutations to give.
  private static final int STATION = 0;
  private static final int LAST_HEARD = 1;
  private static final int CHANGED = 2;
  private static final int FIRST_HEARD = 3;

  private static final StageState SETTLED = StageState.of();

  private static final Reason TOO_EARLY =
      new Reason(Standing.UNCONFIRMED, "continues a track whose sender has not yet missed a CAM");
  private static final Reason REFUTED =
      new Reason(FALSE_HANDOVER, "took over the track of a sender that is still sending");

  static Succession of(HandoverSettings settings) {
    return new Succession(
        settings.maxSilence(),
        settings.place(),
        settings.speed(),
        settings.heading(),
        settings.newcomersBeyond());
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    List<Judged> history = situation.track().history();
    if (history.isEmpty()) {
      return Fix.of(observation)
          .flatMap(first -> predecessor(first, situation))
          .map(
              old ->
                  Finding.abstain()
                      .continuing(old.sender())
                      .measuring(PREDECESSOR, (double) old.sender().station()))
          .orElse(Finding.abstain());
    }
    StageState known = state.orElse(SETTLED);
    if (known.size() == 1) {
      return refuted(known.get(0));
    }
    Observation last = history.get(history.size() - 1).observation();
    if (!last.sender().equals(observation.sender())) {
      known =
          StageState.of(
              (double) last.sender().station(),
              Seconds.sinceEpoch(last.received()),
              Seconds.sinceEpoch(observation.time()),
              Seconds.sinceEpoch(observation.received()));
    }
    return known.size() == 0 ? Finding.abstain() : watch(observation, known, situation);
  }

  private Optional<Track> predecessor(Fix first, Situation situation) {
    if (first.cam().stationType() == StationType.ROAD_SIDE_UNIT
        || first.observation().authentication().signature() == SignatureStatus.INVALID) {
      return Optional.empty();
    }
    double fastest = first.speed() + speed + SPEED_GROWTH * maxSilence / 2;
    List<Track> fitting =
        situation.near(first.position(), place + (PLACE_GROWTH + fastest) * maxSilence).stream()
            .filter(track -> Fix.latest(track).filter(last -> continues(last, first)).isPresent())
            .toList();
    List<Track> current =
        fitting.stream()
            .filter(old -> fitting.stream().noneMatch(next -> succeeded(old, next)))
            .toList();
    // A ghost that sits on an honest vehicle must not cost that vehicle its track.
    List<Track> believed = current.stream().filter(track -> !Standing.rejected(track)).toList();
    List<Track> candidates =
        believed.isEmpty() && !amongNewcomers(first, situation) ? current : believed;
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
  }

  private boolean amongNewcomers(Fix first, Situation situation) {
    return situation
        .ego()
        .flatMap(ego -> ego.motion().position())
        .filter(own -> own.distanceTo(first.position()) > newcomersBeyond)
        .isPresent();
  }

  private static boolean succeeded(Track old, Track next) {
    return !old.sender().equals(next.sender())
        && next.history().stream()
            .anyMatch(past -> past.observation().sender().equals(old.sender()));
  }

  /** Equal proof, so that neither suspicion nor standing passes between kinds of sender. */
  private boolean continues(Fix last, Fix first) {
    double silence = first.time() - last.time();
    if (silence <= 0
        || silence > maxSilence
        || Standing.proof(last.observation()) != Standing.proof(first.observation())
        || Math.abs(first.speed() - last.speed()) > speed + SPEED_GROWTH * silence
        || (first.underWay()
            && last.underWay()
            && first.turnFrom(last.heading()) > heading + HEADING_GROWTH * silence)) {
      return false;
    }
    Displacement miss =
        Fix.sum(
            last.position().to(first.position()),
            -silence / 2,
            Fix.sum(last.velocity(), 1, first.velocity()));
    return miss.length() <= place + PLACE_GROWTH * silence;
  }

  private static Finding watch(Observation observation, StageState watch, Situation situation) {
    double now = Seconds.sinceEpoch(observation.received());
    Optional<Fix> own = Fix.of(observation).or(() -> Fix.latest(situation.track()));
    if (own.isPresent()
        && situation.near(own.get().position(), WATCH_RADIUS).stream()
            .filter(track -> track.sender().station() == (long) watch.get(STATION))
            .flatMap(track -> Fix.latest(track).stream())
            .anyMatch(
                old ->
                    old.time() >= watch.get(CHANGED)
                        && Standing.proof(old.observation()) >= Standing.proof(observation))) {
      return refuted(2);
    }
    Finding finding =
        Math.abs(now - watch.get(LAST_HEARD)) < Fix.LONGEST_INTERVAL
            ? Standing.remark(TOO_EARLY)
            : Finding.abstain();
    return finding.remembering(Math.abs(now - watch.get(FIRST_HEARD)) > WATCH ? SETTLED : watch);
  }

  /**
   * Said until two messages have been accepted, so that the stages which read it from the history
   * do so on a message that they may learn from.
   */
  private static Finding refuted(double times) {
    return Finding.neutral(REFUTED).remembering(times > 1 ? StageState.of(times - 1) : SETTLED);
  }
}
