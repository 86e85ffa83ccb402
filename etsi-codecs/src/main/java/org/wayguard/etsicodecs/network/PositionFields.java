package org.wayguard.etsicodecs.network;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Area;
import org.wayguard.api.geo.Position;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.PositionVector;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.dictionary.DataElements;

/** The position vectors (ETSI EN 302 636-4-1, 9.5) and the area of a GeoNetworking header. */
final class PositionFields {
  private static final double STEPS_PER_DEGREE = 1e7;
  private static final int ACCURATE = 0x8000;

  /** In cm/s, as 15 bits with a sign. */
  private static final IntegerType SPEED = IntegerType.range(-16_384, 16_383);

  /** In metres. */
  private static final IntegerType DISTANCE = IntegerType.range(0, 65_535);

  /** A heading counts tenths of a degree. */
  private static final int FULL_TURN = 3600;

  private PositionFields() {}

  static PositionVector readSource(OctetReader in) throws MalformedException {
    GeoAddress address = new GeoAddress(in.number("source.address", 8));
    long timestamp = in.number("source.timestamp", 4);
    Optional<Position> position = position(in.i32("source.latitude"), in.i32("source.longitude"));
    int speed = in.u16("source.speed");
    int heading = in.u16("source.heading");
    return new PositionVector(
        address,
        timestamp,
        position,
        (speed & ACCURATE) != 0,
        OptionalDouble.of((speed << 17 >> 17) / 100.0),
        heading <= FULL_TURN
            ? OptionalDouble.of((heading % FULL_TURN) / 10.0)
            : OptionalDouble.empty());
  }

  static PositionVector readDestination(OctetReader in) throws MalformedException {
    return new PositionVector(
        new GeoAddress(in.number("destination.address", 8)),
        in.number("destination.timestamp", 4),
        position(in.i32("destination.latitude"), in.i32("destination.longitude")),
        false,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  static Area readArea(OctetReader in, Area.Shape shape) throws MalformedException {
    int latitude = in.i32("area.latitude");
    int longitude = in.i32("area.longitude");
    Optional<Position> centre = position(latitude, longitude);
    if (centre.isEmpty()) {
      throw in.fault("area", "its centre is not on earth: " + latitude + ", " + longitude);
    }
    Area area =
        new Area(
            shape,
            centre.get(),
            in.u16("area.distanceA"),
            in.u16("area.distanceB"),
            in.u16("area.angle") % 360);
    in.skip("area.reserved", 2);
    return area;
  }

  /** The header cannot say that a speed or a heading is unknown, so these become zero. */
  static void writeLong(OctetWriter out, PositionVector vector) {
    writeShort(out, vector);
    long speed = SPEED.clamp(Math.round(vector.speed().orElse(0) * 100));
    out.number((vector.accurate() ? ACCURATE : 0) | (speed & (ACCURATE - 1)), 2);
    out.number(Math.floorMod(Math.round(vector.heading().orElse(0) * 10), FULL_TURN), 2);
  }

  /** An unknown position is written as in a CAM, so that nobody takes it for 0° N 0° E. */
  static void writeShort(OctetWriter out, PositionVector vector) {
    out.number(vector.address().bits(), 8);
    out.number(vector.timestamp(), 4);
    if (vector.position().isPresent()) {
      writePosition(out, vector.position().get());
    } else {
      out.number(DataElements.LATITUDE.max(), 4);
      out.number(DataElements.LONGITUDE.max(), 4);
    }
  }

  static void writeArea(OctetWriter out, Area area) {
    writePosition(out, area.centre());
    out.number(DISTANCE.clamp(Math.round(area.a())), 2);
    out.number(DISTANCE.clamp(Math.round(area.b())), 2);
    out.number(Math.floorMod(Math.round(area.angle()), 360), 2);
    out.number(0, 2);
  }

  private static void writePosition(OctetWriter out, Position position) {
    out.number(Math.round(position.latitude() * STEPS_PER_DEGREE), 4);
    out.number(Math.round(position.longitude() * STEPS_PER_DEGREE), 4);
  }

  private static Optional<Position> position(int latitude, int longitude) {
    double north = latitude / STEPS_PER_DEGREE;
    double east = longitude / STEPS_PER_DEGREE;
    return Math.abs(north) <= 90 && Math.abs(east) <= 180
        ? Optional.of(new Position(north, east))
        : Optional.empty();
  }
}
