package org.wayguard.station;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;

/**
 * One sender's history, and each stage's memory of it. Every message makes a new one.
 *
 * @param position where its last CAM put it
 */
record SenderTrack(
    Sender sender,
    History history,
    Instant firstHeard,
    Instant lastHeard,
    Optional<Position> position,
    Memories memories)
    implements Track {

  static SenderTrack start(Sender sender, Instant time) {
    return new SenderTrack(sender, History.EMPTY, time, time, Optional.empty(), Memories.NONE);
  }

  /** The same, for one who is about to judge its next message. */
  SenderTrack opened() {
    return new SenderTrack(sender, history.opened(), firstHeard, lastHeard, position, memories);
  }

  /** A copy for the same vehicle under a new pseudonym. */
  SenderTrack handedTo(Sender successor) {
    return new SenderTrack(successor, history, firstHeard, lastHeard, position, memories);
  }

  SenderTrack after(Judged latest, Memories next) {
    Observation observation = latest.observation();
    Optional<Position> now =
        observation.message() instanceof Cam cam ? cam.motion().position() : position;
    return new SenderTrack(
        sender, history.and(latest), firstHeard, observation.received(), now, next);
  }

  /** A copy without the messages before the last {@code count}. */
  SenderTrack cutTo(int count) {
    return new SenderTrack(sender, history.last(count), firstHeard, lastHeard, position, memories);
  }

  @Override
  public List<Judged> alike(Observation message) {
    return history.alike(message);
  }
}
