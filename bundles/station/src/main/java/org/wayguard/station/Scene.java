package org.wayguard.station;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Manoeuvre;
import org.wayguard.api.check.RoadType;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Position;
import org.wayguard.api.vehicle.EgoState;

/** The {@link Situation} that the station shows its stages. */
record Scene(
    SenderTrack track,
    List<EgoState> egoHistory,
    Neighbourhood neighbourhood,
    Instant listeningSince,
    boolean clockTrusted,
    Optional<RoadType> road,
    Optional<Manoeuvre> manoeuvre)
    implements Situation {

  @Override
  public Optional<EgoState> ego() {
    return egoHistory.isEmpty()
        ? Optional.empty()
        : Optional.of(egoHistory.get(egoHistory.size() - 1));
  }

  @Override
  public RoadType roadType() {
    return road.isPresent() ? road.get() : RoadType.atSpeed(track.history().topSpeed());
  }

  Scene with(SenderTrack other) {
    return new Scene(
        other, egoHistory, neighbourhood, listeningSince, clockTrusted, road, manoeuvre);
  }

  Scene with(Manoeuvre recognised) {
    return new Scene(
        track,
        egoHistory,
        neighbourhood,
        listeningSince,
        clockTrusted,
        road,
        Optional.of(recognised));
  }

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
    return new Scene(
        then, List.of(), Neighbourhood.EMPTY, listeningSince, clockTrusted, road, Optional.empty());
  }
}
