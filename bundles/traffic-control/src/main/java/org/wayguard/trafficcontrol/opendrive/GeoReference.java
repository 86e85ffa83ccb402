package org.wayguard.trafficcontrol.opendrive;

import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.tables.Values;

/** Converts between WGS 84 and a map's coordinates. Threads may share it. */
public final class GeoReference {
  /** Metres. A projection that is further off after there and back has left its range. */
  private static final double MAX_ROUND_TRIP = 0.05;

  private final CoordinateTransform project;
  private final CoordinateTransform unproject;

  /** The map's origin and x axis in projected coordinates. */
  private final Pose origin;

  private GeoReference(String text, Pose origin) {
    this.origin = origin;
    CRSFactory systems = new CRSFactory();
    CoordinateReferenceSystem map =
        systems.createFromParameters("map", ProjString.parameters(text));
    CoordinateReferenceSystem wgs84 =
        systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
    CoordinateTransformFactory transforms = new CoordinateTransformFactory();
    project = transforms.createTransform(wgs84, map);
    unproject = transforms.createTransform(map, wgs84);
  }

  /** Reads a header's reference, and tries it on a point of the map. */
  static GeoReference read(Element header, MapPoint sample) throws BadInputException {
    Element reference =
        header
            .first("geoReference")
            .filter(e -> !e.text().isEmpty())
            .orElseThrow(() -> header.fault("has no <geoReference>"));
    Element offset = header.first("offset").orElse(null);
    Pose origin =
        offset == null
            ? new Pose(0, 0, 0)
            : new Pose(
                offset.number("x"),
                offset.number("y"),
                offset.optional("hdg").isPresent() ? offset.number("hdg") : 0);
    GeoReference result;
    try {
      result = new GeoReference(reference.text(), origin);
    } catch (RuntimeException e) {
      // Proj4J reports a bad parameter with many kinds of exception.
      throw reference.fault("cannot be used: " + Values.printable(String.valueOf(e.getMessage())));
    }
    if (result.toPosition(sample).isEmpty()) {
      throw reference.fault("cannot be used: the roads lie outside the range of its projection");
    }
    return result;
  }

  /** Absent for a position outside the range of the projection, and so far from the map. */
  public Optional<MapPoint> toMap(Position position) {
    return forward(position)
        .filter(
            point ->
                backward(point)
                    .filter(back -> back.distanceTo(position) <= MAX_ROUND_TRIP)
                    .isPresent());
  }

  /** Absent for a point outside the range of the projection. */
  public Optional<Position> toPosition(MapPoint point) {
    return backward(point)
        .filter(
            position ->
                forward(position)
                    .filter(
                        back ->
                            Math.hypot(back.x() - point.x(), back.y() - point.y())
                                <= MAX_ROUND_TRIP)
                    .isPresent());
  }

  /**
   * Where true north points, in degrees clockwise from the map's y axis. Take it from a heading on
   * the map to get a true one.
   */
  public OptionalDouble north(Position position) {
    Optional<MapPoint> south = forward(position.plus(new Displacement(0, -1)));
    Optional<MapPoint> north = forward(position.plus(new Displacement(0, 1)));
    return south.isPresent() && north.isPresent()
        ? OptionalDouble.of(
            Math.toDegrees(
                Math.atan2(north.get().x() - south.get().x(), north.get().y() - south.get().y())))
        : OptionalDouble.empty();
  }

  private Optional<MapPoint> forward(Position position) {
    return apply(project, position.longitude(), position.latitude())
        .map(p -> new MapPoint(origin.ahead(p.x, p.y), origin.left(p.x, p.y)));
  }

  private Optional<Position> backward(MapPoint point) {
    Pose projected = origin.carry(new Pose(point.x(), point.y(), 0));
    return apply(unproject, projected.x(), projected.y())
        .filter(p -> Math.abs(p.y) <= 90)
        .map(p -> new Position(p.y, Angles.signed(p.x)));
  }

  /** Proj4J does not promise that threads may share a transform. */
  private synchronized Optional<ProjCoordinate> apply(
      CoordinateTransform transform, double x, double y) {
    try {
      return Optional.of(transform.transform(new ProjCoordinate(x, y), new ProjCoordinate()))
          .filter(p -> Double.isFinite(p.x) && Double.isFinite(p.y));
    } catch (Proj4jException | IllegalStateException e) {
      return Optional.empty();
    }
  }
}
