package org.wayguard.surroundings.lidar;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.trackmessages.SensorPoint;

/** A scan taken apart. */
public final class Scene {
  private final Grid all;
  private final Grid obstacles;
  private final Optional<Double> sensorHeight;
  private final List<Detection> detections;

  Scene(Grid all, Grid obstacles, Optional<Double> sensorHeight, List<Detection> detections) {
    this.all = all;
    this.obstacles = obstacles;
    this.sensorHeight = sensorHeight;
    this.detections = List.copyOf(detections);
  }

  /** The nearest first. */
  public List<Detection> detections() {
    return detections;
  }

  /** Metres above the ground; absent if the scan shows none, so that every point counts. */
  public Optional<Double> sensorHeight() {
    return sensorHeight;
  }

  /** One point for each cell that has any. */
  public List<SensorPoint> returns() {
    return thinned(all);
  }

  /** One point for each cell that has any between the ground and the headroom. */
  public List<SensorPoint> obstacles() {
    return thinned(obstacles);
  }

  private static List<SensorPoint> thinned(Grid grid) {
    return IntStream.range(0, grid.cells())
        .map(grid::firstPoint)
        .mapToObj(i -> new SensorPoint(grid.x[i], grid.y[i]))
        .toList();
  }
}
