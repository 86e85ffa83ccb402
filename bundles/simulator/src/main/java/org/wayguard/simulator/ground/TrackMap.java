package org.wayguard.simulator.ground;

import java.util.Locale;
import java.util.Optional;
import org.wayguard.api.geo.Displacement;
import org.wayguard.simulator.Road;

/**
 * Writes a scene's roads as OpenDRIVE. Each has the lane on its line, an oncoming lane on the
 * passing side, and a lane of the same direction on the other.
 */
final class TrackMap {
  /** Metres from the origin to each end of a road: more than any scenario needs. */
  static final double REACH = 500;

  /** Metres from the origin to each side of the junction. */
  private static final double JUNCTION = 12;

  private final StringBuilder roads = new StringBuilder();
  private final StringBuilder connections = new StringBuilder();

  private TrackMap() {}

  /** Without a crossing, the road has {@code reach} metres to each side of the origin. */
  static String of(Road road, Optional<Road> crossing, double reach) {
    TrackMap map = new TrackMap();
    if (crossing.isPresent()) {
      map.addThroughJunction(1, road);
      map.addThroughJunction(4, crossing.get());
    } else {
      map.add(1, -1, road, -reach, reach, "");
    }
    return text(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <OpenDRIVE>
        <header revMajor="1" revMinor="6" name="simulated proving ground">
          <geoReference>+proj=tmerc +lat_0=%.10f +lon_0=%.10f +k=1 +datum=WGS84 +units=m</geoReference>
        </header>
        %s%s</OpenDRIVE>
        """,
        road.origin().latitude(),
        road.origin().longitude(),
        map.roads,
        crossing.isPresent() ? "<junction id=\"9\">\n" + map.connections + "</junction>\n" : "");
  }

  /** Three roads with successive ids, of which the middle one lies in the junction. */
  private void addThroughJunction(int id, Road road) {
    String junction = " elementType=\"junction\" elementId=\"9\"/>";
    add(id, -1, road, -REACH, -JUNCTION, "<successor" + junction);
    add(
        id + 1,
        9,
        road,
        -JUNCTION,
        JUNCTION,
        link("predecessor", id, "end") + link("successor", id + 2, "start"));
    add(id + 2, -1, road, JUNCTION, REACH, "<predecessor" + junction);
    int side = road.passingSide();
    connect(id, id + 1, "start", -side, -2 * side);
    connect(id + 2, id + 1, "end", side);
  }

  private static String link(String end, int road, String contact) {
    return text(
        "<%s elementType=\"road\" elementId=\"%d\" contactPoint=\"%s\"/>", end, road, contact);
  }

  private void connect(int from, int to, String contact, int... lanes) {
    connections.append(
        text(
            "  <connection id=\"%d\" incomingRoad=\"%d\" connectingRoad=\"%d\" contactPoint=\"%s\">",
            from, from, to, contact));
    for (int lane : lanes) {
      connections.append(text("<laneLink from=\"%d\" to=\"%d\"/>", lane, lane));
    }
    connections.append("</connection>\n");
  }

  private void add(int id, int junction, Road road, double from, double to, String links) {
    Displacement start = road.point(from, 0);
    boolean keepsRight = road.passingSide() > 0;
    boolean linked = junction >= 0;
    roads.append(
        text(
            """
            <road id="%d" junction="%d" length="%.3f" rule="%s">
              <link>%s</link>
              <planView>
                <geometry s="0" x="%.4f" y="%.4f" hdg="%.10f" length="%.3f">%s</geometry>
              </planView>
              <lanes>
                <laneOffset s="0" a="%.4f" b="0" c="0" d="0"/>
                <laneSection s="0">
                  <left>%s</left>
                  <center><lane id="0" type="none"/></center>
                  <right>%s</right>
                </laneSection>
              </lanes>
            </road>
            """,
            id,
            junction,
            to - from,
            keepsRight ? "RHT" : "LHT",
            links,
            start.east(),
            start.north(),
            Math.toRadians(90 - road.headingAt(from)),
            to - from,
            road.curvature() == 0
                ? "<line/>"
                : text("<arc curvature=\"%.12f\"/>", road.curvature()),
            road.lane(1) / 2,
            (keepsRight ? "" : lane(2, road, linked)) + lane(1, road, linked),
            lane(-1, road, linked) + (keepsRight ? lane(-2, road, linked) : "")));
  }

  private static String lane(int id, Road road, boolean linked) {
    return text(
        "<lane id=\"%d\" type=\"driving\">%s<width sOffset=\"0\" a=\"%.4f\" b=\"0\" c=\"0\" d=\"0\"/></lane>",
        id,
        linked ? text("<link><predecessor id=\"%d\"/><successor id=\"%d\"/></link>", id, id) : "",
        road.laneWidth());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's jar is not on the class path.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
