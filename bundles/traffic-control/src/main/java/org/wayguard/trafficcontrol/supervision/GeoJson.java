package org.wayguard.trafficcontrol.supervision;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.Values;

/** Reads the polygons of an RFC 7946 text into one area on a plane at its first point. */
final class GeoJson {
  static final int MAX_BYTES = 1 << 20;

  /** Metres from the first point, within which the plane is true to 0.01 %. */
  private static final double MAX_EXTENT = 50_000;

  private static final GeometryFactory PLANE = new GeometryFactory();

  /** An area in metres east and north of a frame. */
  record Region(Frame frame, Geometry area) {}

  private final List<Geometry> polygons = new ArrayList<>();
  private @Nullable Frame frame;

  private GeoJson() {}

  static Region parse(String text) throws BadInputException {
    GeoJson reader = new GeoJson();
    reader.add(JsonObject.parse(Bytes.of(text.getBytes(StandardCharsets.UTF_8))));
    if (reader.frame == null) {
      throw new BadInputException("the GeoJSON has no polygon");
    }
    return new Region(reader.frame, OverlayNGRobust.union(reader.polygons));
  }

  private void add(JsonObject json) throws BadInputException {
    String type = JsonObject.required("type", json.text("type"));
    switch (type) {
      case "FeatureCollection" -> addAll(json.objects("features"));
      case "GeometryCollection" -> addAll(json.objects("geometries"));
      case "Feature" -> addAll(json.object("geometry").stream().toList());
      case "Polygon" -> addPolygon(json.rings("coordinates"));
      case "MultiPolygon" -> {
        for (List<List<double[]>> polygon : json.polygons("coordinates")) {
          addPolygon(polygon);
        }
      }
      default ->
          throw new BadInputException(
              "the type '"
                  + Values.printable(type)
                  + "' is no area; give 'Polygon' or 'MultiPolygon'");
    }
  }

  private void addAll(List<JsonObject> members) throws BadInputException {
    for (JsonObject member : members) {
      add(member);
    }
  }

  private void addPolygon(List<List<double[]>> rings) throws BadInputException {
    if (rings.isEmpty()) {
      throw new BadInputException("a polygon has no coordinates");
    }
    LinearRing shell = ring(rings.get(0));
    LinearRing[] holes = new LinearRing[rings.size() - 1];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = ring(rings.get(i + 1));
    }
    Polygon polygon = PLANE.createPolygon(shell, holes);
    TopologyValidationError error = new IsValidOp(polygon).getValidationError();
    if (error != null) {
      throw new BadInputException(
          "polygon %d is not valid: %s"
              .formatted(polygons.size() + 1, error.getMessage().toLowerCase(Locale.ROOT)));
    }
    polygons.add(polygon);
  }

  private LinearRing ring(List<double[]> points) throws BadInputException {
    Coordinate[] corners = new Coordinate[points.size()];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = corner(points.get(i));
    }
    if (corners.length < 4 || !corners[0].equals2D(corners[corners.length - 1])) {
      throw new BadInputException("a ring has four positions or more, and ends with its first");
    }
    return PLANE.createLinearRing(corners);
  }

  private Coordinate corner(double[] point) throws BadInputException {
    if (point.length < 2 || Math.abs(point[0]) > 180 || Math.abs(point[1]) > 90) {
      throw new BadInputException("a position is [longitude, latitude] in WGS 84 degrees");
    }
    Frame here = Frame.at(new Position(point[1], point[0]), 90);
    if (frame == null) {
      frame = here;
    } else if (frame.distanceTo(here) > MAX_EXTENT) {
      throw new BadInputException("a position is more than 50 km from the first");
    }
    return frame.sees(here).apply(0, 0);
  }
}
