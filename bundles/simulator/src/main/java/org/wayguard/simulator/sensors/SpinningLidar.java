package org.wayguard.simulator.sensors;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayguard.api.data.Bytes;

/** Casts the rays of a lidar. A scan is taken in an instant, as after a driver's de-skewing. */
public final class SpinningLidar {
  /**
   * A lidar's data sheet, in degrees and metres.
   *
   * @param beams evenly spread from {@code lowest} to {@code highest} above the sensor's plane
   * @param fieldOfView from edge to edge, about the forward axis
   * @param step from one column of rays to the next
   * @param noise the standard deviation of a range
   * @param dropOut the share of echoes that are lost
   */
  public record Model(
      int beams,
      double lowest,
      double highest,
      double fieldOfView,
      double step,
      double range,
      double noise,
      double dropOut) {
    /** As the Velodyne HDL-64E of KITTI: about 120,000 points. */
    public static final Model ALL_ROUND = new Model(64, -24.8, 2, 360, 0.17, 120, 0.02, 0.02);

    /** A long-range lidar with the ±60° of the ETAVEP paper's: about 25,000 points. */
    public static final Model FORWARD = new Model(48, -10, 1.75, 120, 0.15, 230, 0.02, 0.02);

    /** The same with fewer or more columns. */
    public Model across(double fieldOfView, double step) {
      return new Model(beams, lowest, highest, fieldOfView, step, range, noise, dropOut);
    }
  }

  private static final float GROUND_REFLECTANCE = 0.2f;
  private static final float SOLID_REFLECTANCE = 0.5f;

  private final Model model;
  private final SplittableRandom random;
  private final double[] beamSine;
  private final double[] beamCosine;
  private final ByteBuffer points;
  private final int columns;

  public SpinningLidar(Model model, long seed) {
    this.model = model;
    random = new SplittableRandom(seed);
    double gap = (model.highest() - model.lowest()) / Math.max(1, model.beams() - 1);
    double[] elevations =
        IntStream.range(0, model.beams())
            .mapToDouble(i -> Math.toRadians(model.lowest() + i * gap))
            .toArray();
    beamSine = Arrays.stream(elevations).map(Math::sin).toArray();
    beamCosine = Arrays.stream(elevations).map(Math::cos).toArray();
    columns = (int) Math.round(model.fieldOfView() / model.step());
    points =
        ByteBuffer.allocate(4 * Float.BYTES * columns * model.beams())
            .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A scan as a KITTI file holds it: x, y, z and reflectance as little-endian floats. */
  public Bytes scan(Viewpoint from, Ground ground, List<Solid> solids) {
    Sight sight = new Sight(from, ground, solids);
    points.clear();
    // The rotor is not locked to the frame, so no two scans have quite the same columns.
    double first = -model.fieldOfView() / 2 + model.step() * random.nextDouble();
    for (int column = 0; column < columns; column++) {
      column(sight, ground, Math.toRadians(first + column * model.step()));
    }
    return Bytes.of(Arrays.copyOf(points.array(), points.position()));
  }

  private void column(Sight sight, Ground ground, double azimuth) {
    double cosine = Math.cos(azimuth);
    double sine = Math.sin(azimuth);
    Vector out = sight.forward.times(cosine).plus(sine, sight.left);
    Vector across = sight.left.times(cosine).plus(-sine, sight.forward);
    List<Hull> near = new ArrayList<>();
    for (Hull hull : sight.hulls) {
      if (Math.abs(hull.centre().minus(sight.origin).dot(across)) <= hull.reach()) {
        near.add(hull);
      }
    }
    Vector normal = ground.normal();
    double height = sight.origin.dot(normal);
    double outRise = out.dot(normal);
    double upRise = sight.up.dot(normal);
    for (int beam = 0; beam < beamSine.length; beam++) {
      double level = beamCosine[beam];
      double rise = beamSine[beam];
      double descent = -(level * outRise + rise * upRise);
      double toGround = descent > 0 ? height / descent : Double.POSITIVE_INFINITY;
      double range = toGround;
      for (int i = 0; i < near.size(); i++) {
        range =
            Math.min(
                range,
                near.get(i)
                    .hit(
                        level * out.x() + rise * sight.up.x(),
                        level * out.y() + rise * sight.up.y(),
                        level * out.z() + rise * sight.up.z()));
      }
      if (range <= model.range() && random.nextDouble() >= model.dropOut()) {
        double measured = range + model.noise() * random.nextGaussian();
        points
            .putFloat((float) (measured * level * cosine))
            .putFloat((float) (measured * level * sine))
            .putFloat((float) (measured * rise))
            .putFloat(range < toGround ? SOLID_REFLECTANCE : GROUND_REFLECTANCE);
      }
    }
  }
}
