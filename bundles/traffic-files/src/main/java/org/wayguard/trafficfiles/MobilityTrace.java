package org.wayguard.trafficfiles;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.tables.Column;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Row;
import org.wayguard.tables.TableReader;

/** A table of positions over time, whose rows count as unsigned CAMs. */
final class MobilityTrace implements TrafficFile {
  private static final Column TIME = Column.required("time").in("s");
  private static final Column STATION = Column.required("station");
  private static final Column LATITUDE = Column.required("latitude").in("deg");
  private static final Column LONGITUDE = Column.required("longitude").in("deg");
  private static final Column SPEED = Column.required("speed").in("m/s");
  private static final Column HEADING = Column.required("heading").in("deg");
  private static final Column ACCELERATION = Column.optional("acceleration").in("m/s2");
  private static final Column YAW_RATE = Column.optional("yaw_rate").in("deg/s");
  private static final Column LENGTH = Column.optional("length").in("m");
  private static final Column WIDTH = Column.optional("width").in("m");
  private static final Column LANE = Column.optional("lane");
  private static final Column CONFIDENCE = Column.optional("position_confidence").in("m");
  private static final Column HDOP = Column.optional("hdop");
  private static final Column VDOP = Column.optional("vdop");
  private static final Column RANGE = Column.optional("radar_range").in("m");
  private static final Column RANGE_RATE = Column.optional("radar_range_rate").in("m/s");
  private static final List<Column> COLUMNS =
      List.of(
          TIME,
          STATION,
          LATITUDE,
          LONGITUDE,
          SPEED,
          HEADING,
          ACCELERATION,
          YAW_RATE,
          LENGTH,
          WIDTH,
          LANE,
          CONFIDENCE,
          HDOP,
          VDOP,
          RANGE,
          RANGE_RATE);

  private static final long MAX_STATION = 0xffff_ffffL;

  /** Keeps the filters' arithmetic finite. What is merely implausible is left to the checks. */
  static final int LARGE = 1_000_000;

  private final TableReader table;
  private Instant time = Instant.EPOCH;

  MobilityTrace(InputFile file) throws BadInputException {
    table = TableReader.open(file, COLUMNS);
  }

  @Override
  public Optional<Arrival> next() throws BadInputException {
    Optional<Row> row = table.next();
    try {
      return row.isEmpty() ? Optional.empty() : Optional.of(read(row.get()));
    } catch (MalformedException e) {
      return Optional.of(new Unreadable(time, new Malformation("trace", e.field(), e.problem())));
    }
  }

  private TraceRow read(Row row) throws MalformedException, BadInputException {
    time = row.time(TIME).orElseThrow(() -> absent(row, TIME));
    long station = whole(row, STATION, 0, MAX_STATION).orElseThrow(() -> absent(row, STATION));
    Motion motion = motion(row);
    OptionalLong lane = whole(row, LANE, -LARGE, LARGE);
    Cam cam =
        new Cam(
            station,
            StationType.UNKNOWN,
            Optional.of(time),
            motion,
            number(row, LENGTH, 0, LARGE),
            number(row, WIDTH, 0, LARGE),
            lane.isPresent() ? OptionalInt.of((int) lane.getAsLong()) : OptionalInt.empty(),
            Set.of(),
            Optional.empty());
    EgoState asEgo =
        new EgoState(
            time, motion, number(row, HDOP, 0, LARGE), number(row, VDOP, 0, LARGE), radar(row));
    return new TraceRow(time, cam, asEgo);
  }

  private static Motion motion(Row row) throws MalformedException, BadInputException {
    Position position =
        new Position(
            number(row, LATITUDE, -90, 90).orElseThrow(() -> absent(row, LATITUDE)),
            number(row, LONGITUDE, -180, 180).orElseThrow(() -> absent(row, LONGITUDE)));
    OptionalDouble speed = number(row, SPEED, 0, LARGE);
    OptionalDouble heading = number(row, HEADING, -360, 360);
    OptionalDouble radius = number(row, CONFIDENCE, 0, LARGE);
    return new Motion(
        Optional.of(position),
        OptionalDouble.empty(),
        speed,
        heading.isPresent() ? OptionalDouble.of(Angles.heading(heading.getAsDouble())) : heading,
        number(row, ACCELERATION, -LARGE, LARGE),
        number(row, YAW_RATE, -LARGE, LARGE),
        false,
        radius.isPresent() ? Confidence.ofPosition(radius.getAsDouble()) : Confidence.UNKNOWN);
  }

  /**
   * With the column, an empty cell is a radar that sees nothing. Noise can make a range negative.
   */
  private Optional<List<RadarTrack>> radar(Row row) throws MalformedException, BadInputException {
    if (!table.has(RANGE)) {
      return Optional.empty();
    }
    OptionalDouble rate = number(row, RANGE_RATE, -LARGE, LARGE);
    return Optional.of(
        number(row, RANGE, -LARGE, LARGE).stream()
            .mapToObj(range -> new RadarTrack(0, range, OptionalDouble.empty(), rate))
            .toList());
  }

  private static OptionalDouble number(Row row, Column column, long min, long max)
      throws MalformedException, BadInputException {
    OptionalDouble value = row.number(column);
    if (value.isPresent()
        && (value.getAsDouble() < (double) min || value.getAsDouble() > (double) max)) {
      throw row.malformed(column, "is not between " + min + " and " + max);
    }
    return value;
  }

  private static OptionalLong whole(Row row, Column column, long min, long max)
      throws MalformedException, BadInputException {
    return number(row, column, min, max).isPresent() ? row.whole(column) : OptionalLong.empty();
  }

  private static MalformedException absent(Row row, Column column) {
    return row.malformed(column, "gives no value");
  }
}
