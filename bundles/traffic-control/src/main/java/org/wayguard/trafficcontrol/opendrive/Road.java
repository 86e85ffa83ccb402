package org.wayguard.trafficcontrol.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Angles;

/** A road's cross-section along s, and its links. */
final class Road {
  /** Metres by which a lane reaches over its edges and ends, so that no seam loses a point. */
  static final double EDGE = 0.005;

  private static final int MAX_LANES_OF_SIDE = 100;

  /** Beside a bend's centre the lanes shrink to nothing; this keeps their heading finite. */
  private static final double MIN_STRETCH = 0.1;

  /** A strip's edges are chords of at most this many metres, and of this many radians. */
  private static final double CHORD = 2.5;

  private static final double CHORD_TURN = 0.05;

  private final String id;
  private final Optional<String> junction;
  private final Optional<Link> predecessor;
  private final Optional<Link> successor;
  private final Profile offset;
  private final Profile roll;
  private final Records<List<Lane>> left;
  private final Records<List<Lane>> right;
  private final double length;

  Road(Element road) throws BadInputException {
    id = road.required("id");
    length = road.metres("length", 0, PlanView.MAX_LENGTH);
    junction = road.optional("junction").filter(name -> !name.equals("-1"));
    predecessor = Link.read(road, "predecessor");
    successor = Link.read(road, "successor");
    offset = Profile.ofRoad(road.all("lanes", "laneOffset"));
    roll = Profile.ofRoad(road.all("lateralProfile", "superelevation"));
    if (road.all("lanes", "laneSection").isEmpty()) {
      throw road.fault("has no <laneSection> in <lanes>");
    }
    left = readSide(road, "left", 1);
    right = readSide(road, "right", -1);
  }

  /** The sections of one side, each with its lanes from the centre outwards. */
  private static Records<List<Lane>> readSide(Element road, String side, int sign)
      throws BadInputException {
    boolean rightHand = road.choice("rule", "RHT", "LHT").equals("RHT");
    TreeMap<Double, List<Lane>> sections = new TreeMap<>();
    for (Element section : road.all("lanes", "laneSection")) {
      double start = section.metres("s", -1, PlanView.MAX_LENGTH);
      TreeMap<Integer, Lane> lanes = new TreeMap<>();
      for (Element element : section.all(side, "lane")) {
        Lane lane = Lane.read(element, start, rightHand);
        if (Integer.signum(lane.id()) != sign) {
          throw element.fault("id", "has the wrong sign for the " + side + " side");
        } else if (lanes.put(Math.abs(lane.id()), lane) != null) {
          throw element.fault("id", "occurs twice in its section");
        } else if (lanes.size() > MAX_LANES_OF_SIDE) {
          throw section.fault("has more than " + MAX_LANES_OF_SIDE + " lanes on one side");
        }
      }
      // A single-sided section lets the other side's lanes run on.
      if (!section.flag("singleSide") || !section.all(side).isEmpty()) {
        sections.put(start, List.copyOf(lanes.values()));
      }
    }
    return new Records<>(sections);
  }

  String id() {
    return id;
  }

  double length() {
    return length;
  }

  Optional<Link> link(boolean atEnd) {
    return atEnd ? successor : predecessor;
  }

  /** The sections on the side of a lane. */
  Records<List<Lane>> side(int lane) {
    return lane > 0 ? left : right;
  }

  /** No less than the greatest distance of a lane from the reference line, between two s. */
  double reach(double from, double to) {
    double widest = 0;
    for (Records<List<Lane>> side : List.of(left, right)) {
      for (Records.Span<List<Lane>> section : side.over(from - EDGE, to + EDGE)) {
        double width = 0;
        for (Lane lane : section.value()) {
          double bound = lane.extent().bound(inside(section, from), inside(section, to));
          width = lane.bordered() ? Math.max(width, bound) : width + bound;
        }
        widest = Math.max(widest, width);
      }
    }
    return offset.bound(from, to) + widest + 2 * EDGE;
  }

  /**
   * A point as the reference line sees it.
   *
   * @param left metres from the line, seen from above
   * @param direction of the line, in radians
   */
  record Foot(double s, double left, double direction, double curvature) {}

  /** Reports each lane that holds a point. */
  void locate(Foot foot, Consumer<LaneHit> hits) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (Records.Span<List<Lane>> section : side(sign).over(foot.s() - EDGE, foot.s() + EDGE)) {
        walkOutwards(foot, sign, section, hits);
      }
    }
  }

  /** Widths lie in the banked surface, so from above they shrink by the cosine of the roll. */
  private void walkOutwards(
      Foot foot, int sign, Records.Span<List<Lane>> section, Consumer<LaneHit> hits) {
    double s = inside(section, foot.s());
    double banked = Math.cos(roll.near(s).at(s));
    Cubic centre = offset.near(s);
    // From the centre to the lane's inner edge, its change with s, and from there to the point.
    double inner = 0;
    double innerSlope = 0;
    double beyond = sign * (foot.left() - centre.at(s) * banked);
    for (Lane lane : section.value()) {
      if (beyond < -EDGE) {
        return;
      }
      Cubic extent = lane.extent().near(s);
      double value = extent.at(s);
      double width = lane.width(value, inner);
      double slope =
          lane.bordered() ? Math.signum(value) * extent.slope(s) - innerSlope : extent.slope(s);
      double widening = width > 0 ? slope : 0;
      double shrink = lane.level() ? 1 : banked;
      if (shrink > 0 && beyond <= width * shrink + EDGE) {
        double across = beyond / shrink;
        double share = width > 0 ? Math.max(0, Math.min(1, across / width)) : 0;
        double drift = shrink * (centre.slope(s) + sign * (innerSlope + share * widening));
        hits.accept(
            new LaneHit(
                new LaneId(id, section.from(), lane.id()),
                foot.s(),
                centre.at(s) + sign * (inner + across),
                lane.type(),
                width,
                heading(foot, drift, lane),
                lane.twoWay(),
                junction));
      }
      inner += width;
      innerSlope += widening;
      beyond -= width * shrink;
    }
  }

  /** Reports the part of each lane that lies along a slice. */
  void strips(Slice slice, Consumer<LaneStrip> strips) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (Records.Span<List<Lane>> section : side(sign).over(slice.s(0), slice.s(1))) {
        double from = inside(section, slice.s(0));
        double to = inside(section, slice.s(1));
        if (to <= from) {
          continue;
        }
        int chords =
            (int) Math.ceil(Math.max((to - from) / CHORD, Math.abs(slice.turn()) / CHORD_TURN));
        List<List<MapPoint>> cuts = new ArrayList<>();
        for (int i = 0; i <= chords; i++) {
          cuts.add(edges(slice, from + (to - from) * i / chords, sign, section.value()));
        }
        for (int i = 0; i < section.value().size(); i++) {
          Lane lane = section.value().get(i);
          int inner = i;
          strips.accept(
              new LaneStrip(
                  new LaneId(id, section.from(), lane.id()),
                  lane.type(),
                  from,
                  to,
                  lane.forward(),
                  lane.twoWay(),
                  junction.isPresent(),
                  cuts.stream().map(cut -> cut.get(inner)).toList(),
                  cuts.stream().map(cut -> cut.get(inner + 1)).toList()));
        }
      }
    }
  }

  /** Where the edges of one side's lanes are at an s, from the centre outwards. */
  private List<MapPoint> edges(Slice slice, double s, int sign, List<Lane> lanes) {
    Pose pose = slice.at((s - slice.s(0)) / (slice.s(1) - slice.s(0)));
    double banked = Math.cos(roll.near(s).at(s));
    double across = offset.near(s).at(s) * banked;
    double inner = 0;
    List<MapPoint> edges = new ArrayList<>(List.of(pose.beside(across)));
    for (Lane lane : lanes) {
      double width = lane.width(lane.extent().near(s).at(s), inner);
      inner += width;
      across += sign * width * (lane.level() ? 1 : banked);
      edges.add(pose.beside(across));
    }
    return edges;
  }

  /** The heading of a lane that moves {@code drift} metres to the left for each metre of s. */
  private static double heading(Foot foot, double drift, Lane lane) {
    double stretch = Math.max(MIN_STRETCH, 1 - foot.curvature() * foot.left());
    double degrees = Math.toDegrees(foot.direction() + Math.atan2(drift, stretch));
    return Angles.heading((lane.forward() ? 90 : 270) - degrees);
  }

  private static double inside(Records.Span<?> section, double s) {
    return Math.max(section.from(), Math.min(section.to(), s));
  }
}
