package org.wayguard.surroundings.lidar;

import java.nio.charset.StandardCharsets;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.MemoryBudget;

/** The usable points of a scan, in metres: x forward, y left, z up. A reader fills it once. */
public final class Cloud {
  /** Four times what a 128-beam lidar gives with two returns. */
  static final int MAX_POINTS = 2_000_000;

  /** No lidar for roads reaches this far. */
  static final float REACH = 1000;

  /** Drivers write "no return" as the origin, and a dirty window answers from just outside it. */
  private static final float WINDOW = 0.5f;

  /** About what a point takes in all the steps of an analysis together. */
  private static final int POINT_BYTES = 60;

  final float[] x;
  final float[] y;
  final float[] z;
  private int size;
  private int notNumbers;
  private int outOfRange;

  Cloud(long points) throws BadInputException {
    if (points > MAX_POINTS) {
      throw new BadInputException(
          "is too large: it has " + points + " points, and one scan may have " + MAX_POINTS);
    }
    MemoryBudget.require(POINT_BYTES * points, BadInputException::new);
    x = new float[(int) points];
    y = new float[x.length];
    z = new float[x.length];
  }

  /** Reads PCD or KITTI's format, whichever the content is. */
  public static Cloud read(Bytes frame) throws BadInputException {
    if (isWidePcd(frame)) {
      MemoryBudget.require(3L * frame.length(), BadInputException::new);
      return PcdFile.read(narrowed(frame));
    }
    return PcdHeader.starts(frame) ? PcdFile.read(frame) : KittiFile.read(frame);
  }

  /**
   * UTF-16 with its mark, as PowerShell redirects text. A KITTI scan can start with the mark too.
   */
  private static boolean isWidePcd(Bytes frame) {
    return frame.length() >= 2
        && (frame.unsigned(0, 2) == 0xfffe || frame.unsigned(0, 2) == 0xfeff)
        && PcdHeader.starts(
            narrowed(frame.slice(0, Math.min(frame.length(), PcdHeader.MAX_LENGTH))));
  }

  private static Bytes narrowed(Bytes wide) {
    return Bytes.of(
        new String(wide.toArray(), StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8));
  }

  void add(float forward, float left, float up) {
    float squared = forward * forward + left * left + up * up;
    if (squared >= WINDOW * WINDOW && squared <= REACH * REACH) {
      x[size] = forward;
      y[size] = left;
      z[size++] = up;
    } else if (Float.isFinite(forward) && Float.isFinite(left) && Float.isFinite(up)) {
      outOfRange++;
    } else {
      notNumbers++;
    }
  }

  /** Turns the points of a sensor that looks down by {@code pitch} degrees into the level frame. */
  void level(double pitch) {
    float cosine = (float) Math.cos(Math.toRadians(pitch));
    float sine = (float) Math.sin(Math.toRadians(pitch));
    for (int i = 0; i < size; i++) {
      float forward = x[i] * cosine + z[i] * sine;
      z[i] = z[i] * cosine - x[i] * sine;
      x[i] = forward;
    }
  }

  public int size() {
    return size;
  }

  /** Points that were skipped as NaN or infinite. */
  public int notNumbers() {
    return notNumbers;
  }

  /** Points that were skipped as nearer than 0.5 m or farther than 1 km. */
  public int outOfRange() {
    return outOfRange;
  }
}
