package org.wayguard.trafficcontrol.opendrive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The roads and junctions of a map by their ids, and the ways from lane to lane. */
record RoadNetwork(Map<String, Road> roads, Map<String, List<Connection>> junctions) {
  List<LaneId> next(LaneId id) {
    Road road = roads.get(id.road());
    if (road == null) {
      return List.of();
    }
    return road.side(id.lane()).over(id.section(), id.section()).stream()
        .flatMap(
            section ->
                section.value().stream()
                    .filter(lane -> lane.id() == id.lane())
                    .flatMap(lane -> next(road, section, lane)))
        .distinct()
        .toList();
  }

  private Stream<LaneId> next(Road road, Records.Span<List<Lane>> section, Lane lane) {
    double s = lane.forward() ? section.to() : Math.nextDown(section.from());
    if (s < road.length() && !road.side(lane.id()).over(s, s).isEmpty()) {
      return lane.onward().stream().flatMap(to -> laneAt(road, s, to));
    }
    Link link = road.link(lane.forward()).orElse(null);
    if (link == null) {
      return Stream.empty();
    } else if (!link.junction()) {
      return lane.onward().stream().flatMap(to -> enter(link, to));
    }
    return junctions.getOrDefault(link.id(), List.of()).stream()
        .filter(
            way ->
                way.incoming().equals(road.id())
                    && way.from() == lane.id()
                    && leaves(way, lane.forward()))
        .flatMap(way -> enter(way.onto(), way.to()));
  }

  /** Tells apart the ends of a road that meets one junction with both. */
  private boolean leaves(Connection way, boolean atEnd) {
    return Optional.ofNullable(roads.get(way.onto().id()))
        .flatMap(road -> road.link(way.onto().atEnd()))
        .filter(back -> !back.junction() && back.atEnd() != atEnd)
        .isEmpty();
  }

  private Stream<LaneId> enter(Link link, int lane) {
    return Stream.ofNullable(roads.get(link.id()))
        .flatMap(
            road -> laneAt(road, link.atEnd() ? Math.nextDown(road.length()) : Road.EDGE, lane));
  }

  private static Stream<LaneId> laneAt(Road road, double s, int lane) {
    return road.side(lane).over(s, s).stream()
        .filter(section -> section.value().stream().anyMatch(other -> other.id() == lane))
        .map(section -> new LaneId(road.id(), section.from(), lane));
  }
}
