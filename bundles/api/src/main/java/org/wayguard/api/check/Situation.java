package org.wayguard.api.check;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.geo.Position;
import org.wayguard.api.vehicle.EgoState;

/** What a stage may know beside the message. Nothing in it changes after the call. */
@ProviderType
public interface Situation {
  /** The sender's track before this message; its history is empty for a new sender. */
  Track track();

  /** The receiver's own state, where a recent one is known and the message is not its own. */
  Optional<EgoState> ego();

  /** The tracks of all other senders, as they were up to 0.1 s ago. The ego is not among them. */
  List<Track> neighbours();

  /** Those {@link #neighbours} whose last CAM put them within {@code metres} of a point. */
  List<Track> near(Position point, double metres);

  /** Since when the station has been listening, by the receiver's clock. */
  Instant listeningSince();

  /**
   * Whether the receiver's clock is known to be right, as in a running station and its recordings.
   * Nobody vouches for the clock of a foreign capture.
   */
  boolean clockTrusted();

  /** The receiver's states of the last few seconds, oldest first; empty where {@link #ego} is. */
  List<EgoState> egoHistory();

  /** The road that the sender is on: the station's setting, or else a guess from its speed. */
  RoadType roadType();

  /** Present only when a stage that has {@link Finding#appealing appealed} is asked again. */
  Optional<Manoeuvre> manoeuvre();
}
