package org.wayguard.crosschecks;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.Seconds;

/** Holds a vehicle's DENMs against its CAMs, those before and those after. */
record DenmWitness(
    double ownDistance,
    double maxDistance,
    double grace,
    double memory,
    double earshot,
    double startUp)
    implements CrossCheck.Rule {
  private static final String CONTRADICTED = "denm-contradicted";

  /** Seconds between a CAM and an event within which the one tells of the other. */
  private static final double NEAR = 2;

  /** m/s; the shortest emergency brake, 4 m/s² for half a second, takes off twice this. */
  private static final double SLOWING = 1;

  /** Seconds after which a CAM no longer tells what became of a brake. */
  private static final double TOO_LATE = 4;

  /** m/s that no vehicle has within {@link #NEAR} of having come to stand for good. */
  private static final double DRIVING = 8;

  /**
   * A brake that CAMs have yet to show. Times are Unix seconds by the sender's clock.
   *
   * @param claimed when it was detected; 0 for none
   * @param speed the highest speed just before
   * @param broken when CAMs last failed to show one; 0 for never
   */
  private record Promise(double claimed, double speed, double broken) {
    static Promise of(Optional<StageState> state) {
      return state
          .map(it -> new Promise(it.get(0), it.get(1), it.get(2)))
          .orElse(new Promise(0, 0, 0));
    }

    StageState state() {
      return StageState.of(claimed, speed, broken);
    }
  }

  static DenmWitness of(DenmSettings settings) {
    return new DenmWitness(
        settings.ownDistance(),
        settings.maxDistance(),
        settings.grace(),
        settings.memory(),
        settings.earshot(),
        settings.startUp());
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    if (observation.message() instanceof Denm denm) {
      return denm.termination().equals(Optional.of(Denm.Termination.CANCELLATION))
          ? Finding.abstain()
          : examine(denm, observation, Promise.of(state), situation);
    }
    return state.isEmpty()
        ? Finding.abstain()
        : Fix.of(observation).map(fix -> redeem(Promise.of(state), fix)).orElse(Finding.abstain());
  }

  private Finding redeem(Promise promise, Fix fix) {
    double waited = fix.time() - promise.claimed();
    if (promise.claimed() == 0 || fix.motion().speed().isEmpty()) {
      return Finding.abstain();
    } else if (fix.speed() <= promise.speed() - SLOWING || Math.abs(waited) > grace + TOO_LATE) {
      return Finding.abstain().remembering(new Promise(0, 0, promise.broken()).state());
    } else if (waited < grace) {
      return Finding.abstain();
    }
    return Finding.erroneous(
            Reason.of(
                CONTRADICTED,
                "still drives at %.1f m/s, %.1f s after it announced an emergency brake (denm.grace)",
                fix.speed(),
                waited))
        .remembering(new Promise(0, 0, fix.time()).state());
  }

  private Finding examine(
      Denm denm, Observation observation, Promise promise, Situation situation) {
    // Anyone can replay old CAMs or relay distant ones, so those say nothing of their signer.
    List<Judged> cams =
        situation.track().history().stream()
            .filter(
                past ->
                    past.observation().message() instanceof Cam
                        && !past.because("stale")
                        && !past.because("out-of-range"))
            .toList();
    List<Fix> fixes =
        cams.stream()
            .filter(past -> past.verdict() != Verdict.ERRONEOUS)
            .flatMap(past -> Fix.of(past.observation()).stream())
            .toList();
    StationType type =
        cams.isEmpty()
            ? denm.stationType()
            : ((Cam) cams.get(cams.size() - 1).observation().message()).stationType();
    if (type == StationType.ROAD_SIDE_UNIT) {
      return Finding.abstain();
    }
    Event event = Event.of(denm);
    if (suspect(cams, observation)) {
      // A crash looks like a faked stop, and the wreck must be able to say so.
      return Finding.of(
          event == Event.CRASHED ? Verdict.NEUTRAL : Verdict.ERRONEOUS,
          List.of(new Reason("denm-from-suspect", "its sender's last two CAMs were erroneous")));
    }
    double signed = Seconds.sinceEpoch(observation.signed().orElse(denm.referenceTime()));
    if (promise.broken() != 0 && Math.abs(signed - promise.broken()) < memory) {
      return Finding.erroneous(
          new Reason(
              CONTRADICTED,
              "its sender has just announced an emergency brake that never came (denm.memory)"));
    }
    double detected = Seconds.sinceEpoch(denm.detectionTime());
    List<Fix> then = fixes.stream().filter(fix -> Math.abs(fix.time() - detected) <= NEAR).toList();
    if (then.isEmpty()) {
      boolean expected = event.fleeting() || (fixes.isEmpty() && event != Event.ELSEWHERE);
      return expected ? withoutCam(denm, observation, situation) : Finding.abstain();
    }
    return misplaced(denm, event, then)
        .map(Finding::erroneous)
        .orElseGet(() -> compare(event, detected, then, promise));
  }

  /** Two, since one may be a glitch in the very manoeuvre that the DENM tells of. */
  private static boolean suspect(List<Judged> cams, Observation denm) {
    return cams.size() >= 2
        && cams.subList(cams.size() - 2, cams.size()).stream()
            .allMatch(
                cam ->
                    cam.verdict() == Verdict.ERRONEOUS
                        && Math.abs(Seconds.between(cam.observation().received(), denm.received()))
                            <= NEAR + TOO_LATE);
  }

  private Finding withoutCam(Denm denm, Observation observation, Situation situation) {
    return situation
        .ego()
        .flatMap(ego -> ego.motion().position())
        .flatMap(own -> denm.motion().position().map(own::distanceTo))
        .filter(
            distance ->
                distance < earshot
                    && Seconds.between(situation.listeningSince(), observation.received())
                        >= startUp)
        .map(
            distance ->
                Finding.neutral(
                    Reason.of(
                        "denm-without-cam",
                        "tells of its own vehicle %.0f m away, of which we have no CAM; within %.0f m we would (denm.earshot)",
                        distance,
                        earshot)))
        .orElse(Finding.abstain());
  }

  private Optional<Reason> misplaced(Denm denm, Event event, List<Fix> then) {
    double detected = Seconds.sinceEpoch(denm.detectionTime());
    Fix nearest =
        Collections.min(then, Comparator.comparingDouble(fix -> Math.abs(fix.time() - detected)));
    StationType type = nearest.cam().stationType();
    boolean own = event != Event.ELSEWHERE;
    // Road operators' vehicles and trailers announce works and closures from afar.
    if (!own && (type == StationType.SPECIAL_VEHICLE || type == StationType.TRAILER)) {
      return Optional.empty();
    }
    double limit =
        (own ? ownDistance : maxDistance) + nearest.speed() * Math.abs(nearest.time() - detected);
    // An update may move the event along with the vehicle and keep the time of its detection.
    double moved =
        Math.abs(Seconds.between(denm.detectionTime(), denm.referenceTime())) * nearest.speed();
    return denm.motion()
        .position()
        .map(nearest.position()::distanceTo)
        .filter(distance -> distance > limit + Math.min(moved, maxDistance))
        .map(
            distance ->
                Reason.of(
                    "denm-misplaced",
                    "the event is %.0f m from where its sender was, over %.0f m (denm.%s)",
                    distance,
                    limit,
                    own ? "ownDistance" : "maxDistance"));
  }

  private static Finding compare(Event event, double detected, List<Fix> then, Promise promise) {
    DoubleSummaryStatistics speeds =
        then.stream().flatMapToDouble(fix -> fix.motion().speed().stream()).summaryStatistics();
    if (speeds.getCount() == 0) {
      return Finding.abstain();
    }
    boolean slowed = then.get(then.size() - 1).speed() <= speeds.getMax() - SLOWING;
    if (event == Event.STANDING && speeds.getMin() > DRIVING && !slowed) {
      return Finding.erroneous(
          Reason.of(
              CONTRADICTED,
              "tells of standing, while its sender's CAMs drive on at %.1f m/s",
              speeds.getMin()));
    }
    boolean open =
        event == Event.BRAKING
            && !slowed
            && speeds.getMin() >= Fix.CRAWL
            && then.get(0).time() <= detected;
    return open && promise.claimed() == 0
        ? Finding.abstain()
            .remembering(new Promise(detected, speeds.getMax(), promise.broken()).state())
        : Finding.abstain();
  }
}
