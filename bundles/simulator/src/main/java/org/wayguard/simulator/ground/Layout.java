package org.wayguard.simulator.ground;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.simulator.Road;

/**
 * One drawn scenario. Its seconds count from the release of the brake, until which all stands.
 *
 * @param route of the supervised car's rear axle
 * @param speed m/s at which the car cruises
 * @param corridor whether traffic control limits the car's zone to its lane
 * @param danger the second before which a stop is needless; absent where every stop is
 * @param end the second by which all is over
 * @param noise seeds the errors of the sensors
 */
record Layout(
    Road road,
    Optional<Road> crossing,
    Route route,
    double speed,
    List<Actor> actors,
    List<Mount> mounts,
    boolean corridor,
    OptionalDouble danger,
    double end,
    long noise) {
  List<Actor> actors(Actor.Source source) {
    return actors.stream().filter(actor -> actor.source() == source).toList();
  }

  Position place(Displacement point) {
    return road.origin().plus(point);
  }
}
