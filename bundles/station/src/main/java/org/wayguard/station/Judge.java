package org.wayguard.station;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.station.Reception;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.vehicle.EgoState;

/**
 * Gives a read and authenticated arrival its verdict. What the station knows changes only after the
 * last call into a part, so a message can be given up at any point and judged again.
 */
final class Judge {
  private static final Reason INVALID_SIGNATURE =
      new Reason("invalid-signature", "the signature does not hold, so the message moves no track");

  private final Knowledge knowledge;

  Judge(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  Passage decide(
      Job job,
      Reading reading,
      Authentication authentication,
      List<StagePart> stages,
      Caller caller) {
    if (job.arrival() instanceof EgoState ego) {
      knowledge.locate(ego);
      return new Passage(ego, Optional.empty(), Optional.of(ego), false, List.of());
    }
    Judgement judgement = judge(job, reading, authentication, stages, caller);
    boolean own =
        judgement.message().filter(message -> knowledge.isEgo(message.station())).isPresent();
    Optional<EgoState> ego = own ? egoOf(judgement) : Optional.empty();
    ego.ifPresent(knowledge::locate);
    return new Passage(job.arrival(), Optional.of(judgement), ego, own, List.of());
  }

  /** What the ego's own message says of the receiver. */
  private static Optional<EgoState> egoOf(Judgement own) {
    if (own.copy() || own.authentication().signature() == SignatureStatus.INVALID) {
      return Optional.empty();
    }
    return own.message()
        .filter(message -> message instanceof Cam && message.motion().position().isPresent())
        .map(
            cam ->
                (own.arrival() instanceof TraceRow row
                        ? row.asEgo()
                        : EgoState.of(own.time(), cam.motion()))
                    .withStation(cam.station())
                    .withLane(((Cam) cam).lane()));
  }

  private Judgement judge(
      Job job,
      Reading reading,
      Authentication authentication,
      List<StagePart> stages,
      Caller caller) {
    Reception reception = reading.reception();
    Optional<StageLine.Outcome> outcome = Optional.empty();
    if (reception.type() == MessageType.CAM || reception.type() == MessageType.DENM) {
      outcome =
          Optional.of(
              verify(
                  job, reading, reception.message().orElseThrow(), authentication, stages, caller));
    }
    if (authentication.signature() == SignatureStatus.VALID
        && authentication.signer().isPresent()) {
      knowledge.learn(
          authentication.signer().get(),
          reading.security().flatMap(Reading.Secured::certificate),
          authentication.trusted());
    }
    return new Judgement(
        knowledge.counters().add(Counter.JUDGED, 1),
        job.arrival(),
        reception,
        authentication,
        outcome.map(StageLine.Outcome::verdict),
        outcome.map(StageLine.Outcome::reasons).orElse(List.of()),
        outcome.map(StageLine.Outcome::measures).orElse(Map.of()),
        outcome.filter(found -> found.track().isEmpty()).isPresent());
  }

  private StageLine.Outcome verify(
      Job job,
      Reading reading,
      Message message,
      Authentication authentication,
      List<StagePart> stages,
      Caller caller) {
    Instant received = job.arrival().time();
    boolean invalid = authentication.signature() == SignatureStatus.INVALID;
    // An invalid frame is held against the track that it claims, without being let into it.
    boolean claimsSigner = invalid || authentication.signature() == SignatureStatus.VALID;
    Scene scene =
        knowledge.sceneOf(
            new Sender(
                claimsSigner ? authentication.signer() : Optional.empty(), message.station()),
            received);
    Observation observation =
        Observations.of(received, reading, message, authentication, scene.track());
    StageLine.Outcome outcome =
        new StageLine(job, caller, scene, knowledge::track).judge(observation, stages);

    if (invalid) {
      return new StageLine.Outcome(
          outcome.verdict().worse(Verdict.NEUTRAL),
          Stream.concat(Stream.of(INVALID_SIGNATURE), outcome.reasons().stream()).toList(),
          outcome.measures(),
          outcome.track());
    }
    boolean trusted = authentication.trusted();
    // A trace is the user's own, and may cover a whole city.
    outcome
        .track()
        .map(track -> job.arrival() instanceof Frame ? knowledge.rationed(track, trusted) : track)
        .ifPresent(track -> knowledge.remember(track, trusted));
    return outcome;
  }
}
