package org.wayguard.trustsystem;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;

/**
 * The PDOP that was last seen at each place, in circles of 5 m radius. Their centres lie on a grid
 * of 5 m, so a circle's key is its place. At the bound, the one written longest ago goes.
 */
final class Circles {
  /** In metres. */
  static final double RADIUS = 5;

  /** A key and a PDOP. */
  static final int ENTRY_BYTES = Long.BYTES + Float.BYTES;

  /** Degrees of latitude between two rows of centres. */
  private static final double ROW = RADIUS / 111_200;

  /** Oldest first. */
  private final Map<Long, Float> pdops = new LinkedHashMap<>();

  /** Of the circle whose centre is nearest. */
  static long key(Position position) {
    int row = (int) Math.round(position.latitude() / ROW);
    return key(row, (int) Math.round(position.longitude() / column(row)));
  }

  private static long key(int row, int column) {
    return ((long) row << Integer.SIZE) | Integer.toUnsignedLong(column);
  }

  /**
   * Degrees of longitude between two centres of a row. StrictMath gives every machine the same
   * keys.
   */
  private static double column(int row) {
    return ROW / Math.max(ROW, StrictMath.cos(Math.toRadians(row * ROW)));
  }

  /** Says whether that changed the circle's value. */
  boolean put(long key, float pdop, int limit) {
    Float before = pdops.remove(key);
    pdops.put(key, pdop);
    for (Iterator<Long> oldest = pdops.keySet().iterator(); pdops.size() > limit; oldest.remove()) {
      oldest.next();
    }
    return before == null || before != pdop;
  }

  /** Of the nearest circle that holds a position. */
  OptionalDouble recall(Position position) {
    OptionalDouble found = OptionalDouble.empty();
    double nearest = RADIUS;
    int middle = (int) Math.round(position.latitude() / ROW);
    for (int row = middle - 1; row <= middle + 1; row++) {
      double across = position.longitude() / column(row);
      for (int column = (int) Math.round(across) - 1; column <= Math.round(across) + 1; column++) {
        Float pdop = pdops.get(key(row, column));
        double distance = RADIUS * Math.hypot(position.latitude() / ROW - row, across - column);
        if (pdop != null && key(row, column) == key(position)) {
          return OptionalDouble.of(pdop);
        } else if (pdop != null && distance <= nearest) {
          nearest = distance;
          found = OptionalDouble.of(pdop);
        }
      }
    }
    return found;
  }

  int size() {
    return pdops.size();
  }

  /** Oldest first. */
  void forEach(BiConsumer<Long, Float> action) {
    pdops.forEach(action);
  }

  Bytes toBytes() {
    ByteBuffer buffer = ByteBuffer.allocate(size() * ENTRY_BYTES);
    forEach((key, pdop) -> buffer.putLong(key).putFloat(pdop));
    return Bytes.of(buffer.array());
  }

  static Circles of(Bytes bytes) {
    Circles circles = new Circles();
    for (ByteBuffer buffer = bytes.asBuffer(); buffer.hasRemaining(); ) {
      circles.pdops.put(buffer.getLong(), buffer.getFloat());
    }
    return circles;
  }
}
