package org.wayguard.station;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Position;
import org.wayguard.api.vehicle.EgoState;

/** The {@link Situation} that the station shows its stages. */
record Scene(
    SenderTrack track,
    Optional<EgoState> ego,
    Neighbourhood neighbourhood,
    Instant listeningSince,
    boolean clockTrusted)
    implements Situation {

  @Override
  public List<Track> neighbours() {
    return neighbourhood.allBut(track.sender());
  }

  @Override
  public List<Track> near(Position point, double metres) {
    return neighbourhood.near(point, metres, track.sender());
  }

  /** The scene of a past message, of which only the sender's own track is still known. */
  Scene past(SenderTrack then) {
    return new Scene(then, Optional.empty(), Neighbourhood.EMPTY, listeningSince, clockTrusted);
  }
}
