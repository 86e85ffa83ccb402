package org.wayguard.margincheck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.RoadType;
import org.wayguard.api.check.Sequel;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;

/**
 * A vehicle that appears near us at speed is no parked car that starts. Its messages keep their
 * verdicts, but carry the reason {@code unconfirmed} until something bears it out.
 *
 * @param company metres that we must drive with it to have left a roadside transmitter behind
 */
record Probation(double townEdge, double openEdge, double startingSpeed, double company) {
  /** The state of a sender that has appeared. One on probation has our position at the time. */
  static final StageState BELIEVED = StageState.of();

  private static final Reason UNCONFIRMED =
      new Reason(
          "unconfirmed",
          "appeared at speed inside radio range, and nothing has borne it out (margin.startingSpeed)");

  private static final Finding PENDING =
      new Finding(
          Optional.empty(), List.of(UNCONFIRMED), Map.of(), Optional.empty(), Sequel.PROCEED);

  static Probation of(MarginSettings settings) {
    double townEdge = settings.range() - settings.margin();
    // A margin that spans the whole range lets anyone appear anywhere.
    double openEdge =
        townEdge <= 0 ? townEdge : Math.max(townEdge, settings.range() - settings.openRoadMargin());
    return new Probation(townEdge, openEdge, settings.startingSpeed(), 2 * settings.range());
  }

  boolean driving(Cam cam) {
    return cam.motion().speed().orElse(0) > startingSpeed;
  }

  /** Completes the finding on a sender's first position. */
  Finding begin(Finding finding, Cam first, Position own) {
    if (!driving(first) || atEdge(first, own)) {
      return finding.remembering(BELIEVED);
    }
    List<Reason> reasons =
        Stream.concat(finding.reasons().stream(), Stream.of(UNCONFIRMED)).toList();
    return Finding.of(Verdict.NEUTRAL, reasons).remembering(from(own));
  }

  /** Judges each later message. The codes that it reads are those of the cross-checks. */
  Finding review(Observation observation, StageState state, Situation situation) {
    Optional<Position> own = situation.ego().flatMap(ego -> ego.motion().position());
    if (own.isPresent() && lastBecause(situation, "false-handover")) {
      return PENDING.remembering(from(own.get()));
    } else if (state.size() == 0) {
      return Finding.abstain();
    }
    boolean borneOut =
        lastBecause(situation, "radar-confirmed")
            || (own.isPresent()
                && observation.message() instanceof Cam cam
                && (atEdge(cam, own.get())
                    || own.get().distanceTo(new Position(state.get(0), state.get(1))) > company));
    return borneOut ? Finding.abstain().remembering(BELIEVED) : PENDING;
  }

  /** Whether it is where it could have appeared without doubt. */
  private boolean atEdge(Cam cam, Position own) {
    double edge =
        RoadType.atSpeed(cam.motion().speed().orElse(0)) == RoadType.URBAN ? townEdge : openEdge;
    return cam.motion().position().filter(place -> own.distanceTo(place) >= edge).isPresent();
  }

  private static StageState from(Position own) {
    return StageState.of(own.latitude(), own.longitude());
  }

  private static boolean lastBecause(Situation situation, String code) {
    List<Judged> history = situation.track().history();
    if (history.isEmpty()) {
      return false;
    }
    Judged last = history.get(history.size() - 1);
    return !last.reasons().isEmpty() && last.because(code);
  }
}
