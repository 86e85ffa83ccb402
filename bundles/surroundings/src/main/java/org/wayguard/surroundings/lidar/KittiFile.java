package org.wayguard.surroundings.lidar;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * KITTI's scans: x, y, z and reflectance as little-endian 32-bit floats. They have no header, so
 * they are known by numbers that a lidar can give.
 */
final class KittiFile {
  private static final int POINT = 16;

  /** Enough to tell any other content. */
  private static final int SAMPLE = 1 << 16;

  private KittiFile() {}

  static Cloud read(Bytes frame) throws BadInputException {
    ByteBuffer data = frame.asBuffer().order(ByteOrder.LITTLE_ENDIAN);
    if (isText(data) || !holdsMetres(data)) {
      throw new BadInputException(
          "is no lidar scan: neither PCD, nor KITTI's four 32-bit floats a point");
    }
    if (hasBeamNumbers(data)) {
      throw new BadInputException(
          "has five floats a point, as in nuScenes; give x, y, z and reflectance alone, or PCD");
    }
    int points = data.limit() / POINT;
    if (data.limit() % POINT != 0) {
      throw new BadInputException(
          "is truncated: it ends after %d of the %d bytes of point %d"
              .formatted(data.limit() % POINT, POINT, points + 1));
    }
    Cloud cloud = new Cloud(points);
    for (int at = 0; at < data.limit(); at += POINT) {
      cloud.add(data.getFloat(at), data.getFloat(at + 4), data.getFloat(at + 8));
    }
    return cloud;
  }

  private static boolean isText(ByteBuffer data) {
    return IntStream.range(0, Math.min(SAMPLE, data.limit()))
        .map(data::get)
        .allMatch(octet -> octet >= ' ' || (octet >= '\t' && octet <= '\r'));
  }

  /** Of random bytes, two coordinates in five are beyond any reach, and as many below a micron. */
  private static boolean holdsMetres(ByteBuffer data) {
    int points = Math.min(SAMPLE, data.limit()) / POINT;
    int huge = 0;
    int tiny = 0;
    for (int i = 0; i < 3 * points; i++) {
      float size = Math.abs(data.getFloat(i / 3 * POINT + i % 3 * Float.BYTES));
      huge += Float.isFinite(size) && size > 10 * Cloud.REACH ? 1 : 0;
      tiny += size > 0 && size < 1e-20 ? 1 : 0;
    }
    return huge + tiny <= 3 * points / 20;
  }

  /** Whether every fifth float is a small whole number, and they are not all alike. */
  private static boolean hasBeamNumbers(ByteBuffer data) {
    int stride = POINT + Float.BYTES;
    boolean varies = false;
    for (int at = POINT; at < data.limit() - 3; at += stride) {
      float value = data.getFloat(at);
      if (value < 0 || value > 255 || value != Math.rint(value)) {
        return false;
      }
      varies |= value != data.getFloat(POINT);
    }
    return varies && data.limit() % stride == 0 && data.limit() > 100 * stride;
  }
}
