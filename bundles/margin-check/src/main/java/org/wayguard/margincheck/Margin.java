package org.wayguard.margincheck;

import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.Seconds;

/** Vehicles drive into radio range from outside, so one that starts well inside it is doubted. */
record Margin(double innerEdge, double startUp) {
  /** That there is a state at all says that the sender has appeared. */
  private static final StageState APPEARED = StageState.of();

  static Margin of(MarginSettings settings) {
    return new Margin(settings.range() - settings.margin(), settings.startUp());
  }

  Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    if (state.isPresent()
        || !(observation.message() instanceof Cam cam)
        || cam.stationType() == StationType.ROAD_SIDE_UNIT
        || cam.motion().position().isEmpty()) {
      return Finding.abstain();
    }
    Optional<Position> own = situation.ego().flatMap(ego -> ego.motion().position());
    if (own.isEmpty()
        || Seconds.between(situation.listeningSince(), observation.received()) < startUp) {
      return Finding.abstain().remembering(APPEARED);
    }
    double distance = own.get().distanceTo(cam.motion().position().get());
    if (distance >= innerEdge) {
      return Finding.approved().remembering(APPEARED);
    }
    return Finding.neutral(
            Reason.of(
                "sudden-appearance",
                "first heard %.0f m away; new vehicles appear beyond %.0f m (margin.range less margin.margin)",
                distance,
                innerEdge))
        .remembering(APPEARED);
  }
}
