package org.wayguard.surroundings.lidar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Detector;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;

/**
 * Index, remove the ground, cluster, outline.
 *
 * @param pitch degrees by which the sensor looks down
 * @param resolution degrees between neighbouring points of one beam
 * @param clearance metres above the ground from which a point counts
 * @param headroom metres above the ground up to which it counts
 */
public record Lidar(double pitch, double resolution, double clearance, double headroom)
    implements Detector.Sifting {
  /** Degrees; a slice of the view that is this wide and has no return is blind. */
  private static final int SLICE = 10;

  public static Lidar of(SensorSettings settings) {
    return new Lidar(
        settings.pitch(), settings.resolution(), settings.clearance(), settings.headroom());
  }

  @Override
  public Sight detect(Bytes frame, List<Footprint> supervised) throws BadInputException {
    Cloud cloud = Cloud.read(frame);
    Scene scene = analyse(cloud, supervised);
    if (scene.sensorHeight().isEmpty()) {
      throw new BadInputException(
          "shows no ground in "
              + cloud.size()
              + " points: the lidar is covered, or its pitch wrong");
    }
    double angle = angleSeen(cloud);
    if (angle == 0) {
      throw new BadInputException("has no point straight ahead: the lidar is covered there");
    }
    return new Sight(
        scene.detections(),
        Optional.empty(),
        Fields.of("points", cloud.size())
            .and("nan", cloud.notNumbers())
            .and("outOfRange", cloud.outOfRange())
            .and("height", scene.sensorHeight().map(metres -> Math.rint(metres * 100) / 100)),
        OptionalDouble.of(angle));
  }

  /** Takes a cloud apart, and leaves it turned into the level frame. */
  public Scene analyse(Cloud cloud, List<Footprint> supervised) throws BadInputException {
    cloud.level(pitch);
    Grid all = new Grid(cloud, supervised);
    Cells surface = new Cells(all);
    Terrain terrain = new Terrain(surface);
    Cloud raised = new Cloud(all.z.length);
    for (int cell = 0; cell < all.cells(); cell++) {
      double floor = terrain.floor(cell, clearance);
      if (surface.highest[cell] > floor) {
        double ceiling = terrain.ceiling(cell, headroom);
        for (int i = all.firstPoint(cell); i < all.firstPoint(cell + 1); i++) {
          if (all.z[i] > floor && all.z[i] <= ceiling) {
            raised.add(all.x[i], all.y[i], all.z[i]);
          }
        }
      }
    }
    Grid obstacles = new Grid(raised, List.of());
    Cells cells = new Cells(obstacles);
    Outlines outlines = new Outlines(obstacles, cells);
    List<Detection> found = new ArrayList<>();
    List<int[]> clusters = new Dbscan(obstacles, cells, resolution).clusters();
    for (int[] cluster : new Surfaces(obstacles, cells, resolution, clusters).joined()) {
      outlines.draw(cluster, found);
    }
    found.sort(Comparator.comparingDouble(Detection::range));
    return new Scene(all, obstacles, terrain.sensorHeight(), found);
  }

  /** The widest view about the x axis without a blind slice, in degrees. */
  private static double angleSeen(Cloud cloud) {
    int half = 180 / SLICE;
    boolean[] seen = new boolean[2 * half + 1];
    // A prime stride, which falls in step with no lidar's number of beams.
    for (int i = 0; i < cloud.size(); i += cloud.size() > 20_000 ? 13 : 1) {
      seen[(int) (Math.toDegrees(Math.atan2(cloud.y[i], cloud.x[i])) / SLICE + half)] = true;
    }
    int slices = 0;
    while (slices < half && seen[half + slices] && seen[half - 1 - slices]) {
      slices++;
    }
    return 2.0 * SLICE * slices;
  }
}
