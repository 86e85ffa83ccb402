package org.wayguard.station;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;

/**
 * One sender's history, and each stage's memory of it. Every message makes a new one.
 *
 * @param memories by stage name; a stage without an entry has yet to be shown the history
 * @param position where its last CAM put it
 */
record SenderTrack(
    Sender sender,
    List<Judged> history,
    Instant firstHeard,
    Instant lastHeard,
    Optional<Position> position,
    Map<String, Memory> memories)
    implements Track {

  /** Three seconds of CAMs at the highest rate: the length of a manoeuvre. */
  static final int HISTORY = 32;

  /** A stage's state, with the version of its layout. */
  record Memory(int version, Optional<StageState> state) {}

  static SenderTrack start(Sender sender, Instant time) {
    return new SenderTrack(sender, List.of(), time, time, Optional.empty(), Map.of());
  }

  /** A copy for the same vehicle under a new pseudonym. */
  SenderTrack handedTo(Sender successor) {
    return new SenderTrack(successor, history, firstHeard, lastHeard, position, memories);
  }

  SenderTrack after(Judged latest, Map<String, Memory> next) {
    int kept = Math.min(history.size(), HISTORY - 1);
    Judged[] entries =
        history.subList(history.size() - kept, history.size()).toArray(new Judged[kept + 1]);
    entries[kept] = withoutPath(latest);
    Observation observation = latest.observation();
    Optional<Position> now =
        observation.message() instanceof Cam cam ? cam.motion().position() : position;
    return new SenderTrack(sender, List.of(entries), firstHeard, observation.received(), now, next);
  }

  /** Path histories would be nine tenths of a track's memory. */
  private static Judged withoutPath(Judged judged) {
    Observation whole = judged.observation();
    Message lean;
    if (whole.message() instanceof Cam cam && cam.path().isPresent()) {
      lean = cam.withPath(Optional.empty());
    } else if (whole.message() instanceof Denm denm && !denm.path().isEmpty()) {
      lean = denm.withPath(List.of());
    } else {
      return judged;
    }
    return new Judged(
        new Observation(
            whole.sender(),
            whole.received(),
            lean,
            whole.authentication(),
            whole.signed(),
            whole.fingerprint()),
        judged.verdict(),
        judged.reasons());
  }
}
