package org.wayguard.trafficcontrol.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.LongSupplier;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.MemoryBudget;

/** Cuts the reference lines of one map into slices. */
final class PlanView {
  /** Metres. No road of a map is longer; its maker would have cut it at a junction. */
  static final int MAX_LENGTH = 200_000;

  /** Metres: above the largest false easting in use, which has the zone in its millions. */
  private static final int MAX_COORDINATE = 100_000_000;

  /** About 3,000 km of straight road. */
  private static final int MAX_SLICES = 500_000;

  private static final double LONGEST = 10;
  private static final double SHORTEST = 0.005;
  private static final double MAX_TURN = 0.2;

  /** A slice may stray this far from its curve, in metres. */
  private static final double MAX_STRAY = 1e-4;

  /** And this far in direction, in radians: a millimetre at 20 m from the line. */
  private static final double MAX_SKEW = 5e-5;

  /** Metres. A gap up to this is rounding or sloppy fitting, and is closed. */
  private static final double MAX_GAP = 0.5;

  /** With its place in the index. */
  private static final int SLICE_BYTES = 280;

  private final Consumer<String> warnings;
  private final LongSupplier heldElsewhere;
  private int count;

  /** {@code heldElsewhere} tells how many bytes the rest of the map takes. */
  PlanView(LongSupplier heldElsewhere, Consumer<String> warnings) {
    this.heldElsewhere = heldElsewhere;
    this.warnings = warnings;
  }

  /** The slices of a road in the order of s. There is none for a road without extent. */
  List<Slice> read(Element road) throws BadInputException {
    List<Element> geometries = road.all("planView", "geometry");
    if (geometries.isEmpty()) {
      throw road.fault("has no <geometry> in a <planView>");
    }
    TreeMap<Double, Element> byStart = new TreeMap<>();
    for (Element geometry : geometries) {
      // Editors leave geometries without length, and some a rounding error below zero.
      if (Math.abs(geometry.number("length")) > 1e-6
          && byStart.put(geometry.metres("s", -1, MAX_LENGTH), geometry) != null) {
        throw geometry.fault("s", "is also the start of another geometry");
      }
    }
    List<Slice> slices = new ArrayList<>();
    for (Element geometry : byStart.values()) {
      double s = geometry.number("s");
      double length = geometry.metres("length", 0, MAX_LENGTH);
      Pose origin =
          new Pose(
              geometry.metres("x", -MAX_COORDINATE, MAX_COORDINATE),
              geometry.metres("y", -MAX_COORDINATE, MAX_COORDINATE),
              geometry.number("hdg"));
      Curve curve = Curve.read(geometry, length);
      DoubleFunction<Pose> line = at -> origin.carry(curve.at(Math.max(0, at - s)));
      Pose start = line.apply(s);
      if (!slices.isEmpty()) {
        Pose previous = slices.get(slices.size() - 1).at(1);
        double gap = previous.distanceTo(start);
        if (gap <= MAX_GAP) {
          slices.add(Slice.joint(s, previous, start));
        } else {
          warnings.accept(
              geometry.say(
                  String.format(Locale.ROOT, "starts %.2f m from the end of the one before", gap)));
        }
      }
      cut(
          geometry,
          line,
          new Slice(s, s + length, start, line.apply(s + length / 2), line.apply(s + length)),
          slices);
    }
    return slices;
  }

  /** Halves a slice until it follows its curve. */
  private void cut(Element geometry, DoubleFunction<Pose> line, Slice slice, List<Slice> slices)
      throws BadInputException {
    double length = slice.s(1) - slice.s(0);
    Pose early = line.apply(slice.s(0.25));
    Pose late = line.apply(slice.s(0.75));
    boolean fits =
        length <= LONGEST
            && Math.abs(slice.turn()) <= MAX_TURN
            && near(slice.at(0.25), early)
            && near(slice.at(0.75), late);
    if (fits || length <= SHORTEST) {
      if (++count > MAX_SLICES) {
        throw geometry.fault(
            "brings the map above " + MAX_SLICES + " pieces of road; split the map");
      }
      MemoryBudget.require(
          heldElsewhere.getAsLong() + (long) SLICE_BYTES * count,
          problem -> geometry.fault("makes a map that " + problem));
      slices.add(slice);
    } else {
      Pose middle = slice.at(0.5);
      cut(geometry, line, new Slice(slice.s(0), slice.s(0.5), slice.at(0), early, middle), slices);
      cut(geometry, line, new Slice(slice.s(0.5), slice.s(1), middle, late, slice.at(1)), slices);
    }
  }

  private static boolean near(Pose one, Pose other) {
    return one.distanceTo(other) <= MAX_STRAY && Math.abs(one.turnTo(other)) <= MAX_SKEW;
  }
}
