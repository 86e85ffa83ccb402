package org.wayguard.trafficcontrol.opendrive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.wayguard.api.data.BadInputException;

/** An R-tree of slices. Once built it is only read, so threads may share it. */
final class LaneIndex {
  /** Metres from the reference line. A lane beyond it comes from a polynomial gone wild. */
  private static final int MAX_REACH = 2000;

  /** Metres of s within which two hits on one lane are the same, found from two slices. */
  private static final double SAME_PLACE = 0.1;

  /** Metres by which slices overlap, against rounding. */
  private static final double SEAM = 1e-6;

  private static final Comparator<LaneHit> ORDER =
      Comparator.comparing((LaneHit hit) -> hit.id().road())
          .thenComparingInt(hit -> hit.id().lane())
          .thenComparingDouble(LaneHit::s);

  private record Leaf(Road road, Slice slice, double before, double after) {}

  private final STRtree tree = new STRtree();
  private final List<Leaf> leaves = new ArrayList<>();

  void add(Element source, Road road, List<Slice> slices) throws BadInputException {
    for (int i = 0; i < slices.size(); i++) {
      Slice slice = slices.get(i);
      double reach = road.reach(slice.s(0), slice.s(1));
      if (!(reach <= MAX_REACH)) {
        throw source.fault(
            "has lanes more than %s m from its reference line near s = %s"
                .formatted(MAX_REACH, Math.round(slice.s(0))));
      }
      Leaf leaf =
          new Leaf(
              road, slice, i == 0 ? Road.EDGE : SEAM, i == slices.size() - 1 ? Road.EDGE : SEAM);
      leaves.add(leaf);
      tree.insert(slice.box(reach), leaf);
    }
  }

  /** Ends the adding. */
  void build() {
    tree.build();
  }

  List<LaneStrip> strips() {
    List<LaneStrip> strips = new ArrayList<>();
    leaves.forEach(leaf -> leaf.road().strips(leaf.slice(), strips::add));
    return strips;
  }

  List<LaneHit> locate(double x, double y) {
    List<LaneHit> hits = new ArrayList<>();
    if (Double.isFinite(x) && Double.isFinite(y)) {
      tree.query(new Envelope(x, x, y, y), leaf -> visit((Leaf) leaf, x, y, hits));
    }
    hits.sort(ORDER);
    List<LaneHit> distinct = new ArrayList<>();
    for (LaneHit hit : hits) {
      if (distinct.isEmpty() || !same(distinct.get(distinct.size() - 1), hit)) {
        distinct.add(hit);
      }
    }
    return Collections.unmodifiableList(distinct);
  }

  private static void visit(Leaf leaf, double x, double y, List<LaneHit> hits) {
    Slice slice = leaf.slice();
    OptionalDouble share = slice.foot(x, y, leaf.before(), leaf.after());
    if (share.isPresent()) {
      Pose pose = slice.at(share.getAsDouble());
      leaf.road()
          .locate(
              new Road.Foot(
                  slice.s(share.getAsDouble()),
                  pose.left(x, y),
                  pose.direction(),
                  slice.curvature()),
              hits::add);
    }
  }

  private static boolean same(LaneHit first, LaneHit second) {
    return first.id().road().equals(second.id().road())
        && first.id().lane() == second.id().lane()
        && first.type().equals(second.type())
        && second.s() - first.s() < SAME_PLACE;
  }
}
