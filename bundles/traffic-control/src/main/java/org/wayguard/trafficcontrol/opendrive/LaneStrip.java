package org.wayguard.trafficcontrol.opendrive;

import java.util.List;

/**
 * A few metres of a lane, seen from above.
 *
 * @param from the s at which it starts
 * @param to the s at which it ends
 * @param forward whether traffic drives towards greater s
 * @param inJunction whether its road is part of a junction
 * @param inner the edge nearer to the centre lane, in the order of s
 */
public record LaneStrip(
    LaneId id,
    String type,
    double from,
    double to,
    boolean forward,
    boolean twoWay,
    boolean inJunction,
    List<MapPoint> inner,
    List<MapPoint> outer) {}
