package org.wayguard.trafficcontrol.opendrive;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;
import org.wayguard.tables.Column;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Row;
import org.wayguard.tables.TableReader;

/** The points of {@code map locate}, in the map's coordinates or in WGS 84. */
final class PointTable {
  private static final List<Column> PLANE =
      List.of(Column.required("x").in("m"), Column.required("y").in("m"));
  private static final List<Column> GEODETIC =
      List.of(Column.required("latitude").in("deg"), Column.required("longitude").in("deg"));

  /**
   * A point of the table.
   *
   * @param given its cells, and its x and y
   * @param onMap absent outside the range of the map's projection
   * @param north where headings count from, in degrees clockwise from the y axis
   */
  record Point(Fields given, Optional<MapPoint> onMap, double north) {}

  private final Optional<GeoReference> reference;
  private final TableReader table;

  PointTable(InputFile file, RoadMap map) throws BadInputException {
    Bytes head = file.peek(InputFile.MAX_PEEK);
    boolean geodetic = !names(head, PLANE) && names(head, GEODETIC);
    reference = geodetic ? Optional.of(map.geoReference()) : Optional.empty();
    table = TableReader.open(file, geodetic ? GEODETIC : PLANE);
  }

  /** Whether a file that starts so has these columns, in whatever unit. */
  private static boolean names(Bytes head, List<Column> columns) {
    try (InputFile start =
        InputFile.of("", new ByteArrayInputStream(head.toArray()), warning -> {})) {
      TableReader.open(
          start, columns.stream().map(column -> Column.required(column.name())).toList());
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /** The names in {@link Point#given}. */
  List<String> columns() {
    return reference.isPresent() ? List.of("latitude", "longitude", "x", "y") : List.of("x", "y");
  }

  Optional<Row> next() throws BadInputException {
    return table.next();
  }

  Point point(Row row) throws MalformedException, BadInputException {
    if (reference.isEmpty()) {
      MapPoint point = new MapPoint(number(row, PLANE.get(0)), number(row, PLANE.get(1)));
      return new Point(Fields.of("x", point.x()).and("y", point.y()), Optional.of(point), 0);
    }
    Position position =
        new Position(degrees(row, GEODETIC.get(0), 90), degrees(row, GEODETIC.get(1), 180));
    Optional<MapPoint> point = reference.get().toMap(position);
    return new Point(
        Fields.of("latitude", position.latitude())
            .and("longitude", position.longitude())
            .and("x", point.map(p -> rounded(p.x())))
            .and("y", point.map(p -> rounded(p.y()))),
        point,
        reference.get().north(position).orElse(0));
  }

  /** To four decimals, which is as well as a slice follows its curve. */
  static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4 + 0.0;
  }

  private static double degrees(Row row, Column column, int limit)
      throws MalformedException, BadInputException {
    double value = number(row, column);
    if (Math.abs(value) > limit) {
      throw row.malformed(column, "is not from -" + limit + " to " + limit);
    }
    return value;
  }

  private static double number(Row row, Column column)
      throws MalformedException, BadInputException {
    return row.number(column).orElseThrow(() -> row.malformed(column, "is not a number"));
  }
}
