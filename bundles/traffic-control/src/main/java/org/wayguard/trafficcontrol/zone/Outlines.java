package org.wayguard.trafficcontrol.zone;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Polygons without holes, which never come out smaller than was asked for. */
final class Outlines {
  static final GeometryFactory PLANE = new GeometryFactory();

  private static final int QUADRANT_SEGMENTS = 16;
  private static final double SIMPLIFICATION = 0.001;

  /** JTS draws an arc by chords, up to 0.3 % inside it, and first simplifies the shape. */
  private static final double CHORD_ALLOWANCE = 1.005;

  private Outlines() {}

  /** An area in one piece, with its holes filled. */
  static Polygon filled(Geometry area) {
    return PLANE.createPolygon(((Polygon) area).getExteriorRing().getCoordinates());
  }

  /** All that a connected shape encloses, or that is within {@code metres} of it. */
  static Polygon grown(Geometry shape, double metres) {
    BufferParameters arcs = new BufferParameters(QUADRANT_SEGMENTS);
    arcs.setSimplifyFactor(SIMPLIFICATION);
    return filled(BufferOp.bufferOp(shape, metres * CHORD_ALLOWANCE, arcs));
  }
}
