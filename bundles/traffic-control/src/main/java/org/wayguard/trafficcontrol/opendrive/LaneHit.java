package org.wayguard.trafficcontrol.opendrive;

import java.util.Optional;

/**
 * A lane that holds a point.
 *
 * @param s metres along the road's reference line
 * @param t metres to the left of the reference line, along the road's surface
 * @param type as the map spells it, such as {@code driving} or {@code sidewalk}
 * @param width of the lane at s, in metres; a lane that has run out has none, and is a line
 * @param heading of the lane's traffic at the point, in degrees clockwise from the map's y axis
 * @param twoWay whether traffic may also drive against that heading
 * @param junction the junction that the road is part of
 */
public record LaneHit(
    LaneId id,
    double s,
    double t,
    String type,
    double width,
    double heading,
    boolean twoWay,
    Optional<String> junction) {}
