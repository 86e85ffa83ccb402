package org.wayguard.trafficcontrol.zone;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * The model {@code paper}: what the edges in the ETAVEP report's definition enclose. The sides are
 * the tightest arcs at the present speed, shifted by half the width, and the front joins the ends
 * of all wider arcs.
 */
final class SteadyArcs {
  private static final int SEGMENTS = 64;

  /** Beyond a quarter turn the edges cross. Lines this thick, in metres, make one area of them. */
  private static final double STROKE = 0.0004;

  private final EmergencyStop stop;
  private final double length;

  private SteadyArcs(EmergencyStop stop) {
    this.stop = stop;
    length = stop.reach() + stop.leadingEnd();
  }

  static Polygon of(EmergencyStop stop) {
    SteadyArcs arcs = new SteadyArcs(stop);
    Geometry edges =
        OverlayNGRobust.union(
            Stream.concat(arcs.edges(1), arcs.edges(-1)).toList(), Outlines.PLANE);
    return Outlines.filled(
        TopologyPreservingSimplifier.simplify(Outlines.grown(edges, STROKE), STROKE / 2));
  }

  /** The edges on the left (1) or right (−1). */
  private Stream<Geometry> edges(int side) {
    double tight = side * curvature(stop.slowest());
    double shift = side * stop.body().width() / 2;
    return Stream.of(
        line(new Coordinate(0, 0), new Coordinate(0, shift)),
        curve(part -> driveAndTurn(part * length, tight, shift)),
        line(driveAndTurn(length, tight, shift), driveAndTurn(length, tight, 0)),
        curve(part -> driveAndTurn(length, part * tight, 0)));
  }

  /** Up to one full circle, since tighter arcs coil up inside the shape. */
  private double curvature(double speed) {
    return Math.min(1 / stop.limits().turningRadius(speed), 2 * Math.PI / length);
  }

  private Coordinate driveAndTurn(double distance, double curvature, double shift) {
    double half = distance * curvature / 2;
    double chord = half == 0 ? distance : distance * Math.sin(half) / half;
    return new Coordinate(
        stop.direction() * chord * Math.cos(half), chord * Math.sin(half) + shift);
  }

  private static Geometry curve(DoubleFunction<Coordinate> from0To1) {
    return line(
        IntStream.rangeClosed(0, SEGMENTS)
            .mapToObj(i -> from0To1.apply((double) i / SEGMENTS))
            .toArray(Coordinate[]::new));
  }

  private static Geometry line(Coordinate... points) {
    return Outlines.PLANE.createLineString(points);
  }
}
