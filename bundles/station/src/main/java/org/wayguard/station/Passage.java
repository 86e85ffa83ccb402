package org.wayguard.station;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;

/**
 * What came of one arrival.
 *
 * @param judgement absent for an ego state
 * @param ego the receiver's new state, where the arrival was one or was the ego's own message
 * @param own whether the judgement is that of the ego's own message
 */
record Passage(
    Arrival arrival,
    Optional<Judgement> judgement,
    Optional<EgoState> ego,
    boolean own,
    List<Bulletin> bulletins) {
  Heard heard() {
    return new Heard(arrival, judgement.map(Judgement::authentication));
  }

  Passage with(List<Bulletin> more) {
    return more.isEmpty()
        ? this
        : new Passage(
            arrival,
            judgement,
            ego,
            own,
            Stream.concat(bulletins.stream(), more.stream()).toList());
  }
}
