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
record Margin(double innerEdge, double startUp, Probation probation) {

  static Margin of(MarginSettings settings) {
    return new Margin(
        settings.range() - settings.margin(), settings.startUp(), Probation.of(settings));
  }

  Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    if (state.isPresent()) {
      return probation.review(observation, state.get(), situation);
    }
    if (!(observation.message() instanceof Cam cam)
        || (cam.stationType() == StationType.ROAD_SIDE_UNIT && !probation.driving(cam))
        || cam.motion().position().isEmpty()) {
      return Finding.abstain();
    }
    Optional<Position> own = situation.ego().flatMap(ego -> ego.motion().position());
    if (own.isEmpty()
        || Seconds.between(situation.listeningSince(), observation.received()) < startUp) {
      return Finding.abstain().remembering(Probation.BELIEVED);
    }
    double distance = own.get().distanceTo(cam.motion().position().get());
    Finding finding =
        distance >= innerEdge
            ? Finding.approved()
            : Finding.neutral(
                Reason.of(
                    "sudden-appearance",
                    "first heard %.0f m away; new vehicles appear beyond %.0f m (margin.range less margin.margin)",
                    distance,
                    innerEdge));
    return probation.begin(finding, cam, own.get());
  }
}
