package org.wayguard.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.simulator.sensors.Ground;
import org.wayguard.simulator.sensors.Solid;
import org.wayguard.simulator.sensors.SpinningLidar;
import org.wayguard.simulator.sensors.Viewpoint;
import org.wayguard.surroundings.lidar.Lidar;
import org.wayguard.surroundings.sensor.Payload;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.surroundings.tracking.Fusion;
import org.wayguard.surroundings.tracking.Pose;
import org.wayguard.surroundings.tracking.Tracker;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Radio;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorReport;

/** A lidar's frame from its bytes to its report: read, ground, clusters, tracks and JSON. */
public final class LidarScan {
  private static final int WARM_UP = 100;
  private static final int SCANS = 200;
  private static final int BODIES = 150;

  private LidarScan() {}

  /** Takes the files of real scans; without any, it makes up one of 120,000 points. */
  public static void main(String[] files) throws BadInputException, IOException {
    if (files.length == 0) {
      measure("a simulated scan", crowdedSlope());
    }
    for (String file : files) {
      measure(file, Bytes.of(Files.readAllBytes(Path.of(file))));
    }
  }

  private static Bytes crowdedSlope() {
    Random random = new Random(1);
    List<Solid> solids = new ArrayList<>();
    for (int i = 0; i < BODIES; i++) {
      Displacement at =
          Displacement.along(360 * random.nextDouble(), 10 + 70 * random.nextDouble());
      Solid solid = i % 10 == 0 ? Solid.truck() : i % 2 == 0 ? Solid.car() : Solid.person();
      solids.add(solid.at(at.east(), at.north(), 360 * random.nextDouble(), 0));
    }
    return new SpinningLidar(SpinningLidar.Model.ALL_ROUND.across(360, 0.175), 1)
        .scan(Viewpoint.of(0, 0, 1.8, 0), new Ground(0.02, 0.01), solids);
  }

  private static void measure(String name, Bytes message) throws BadInputException {
    SensorSettings settings = Defaults.of(SensorSettings.class);
    Lidar lidar = Lidar.of(settings);
    Tracker tracker = new Tracker(name, new Fusion(0), settings.confirm(), settings.coast());
    Pose mast = new Pose(new Position(57.78, 12.77), 0, new Displacement(0, 0));
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    double[] elapsed = new double[SCANS];
    double[] busy = new double[SCANS];
    String outcome = "";
    for (int i = -WARM_UP; i < SCANS; i++) {
      long start = System.nanoTime();
      long cpu = threads.getCurrentThreadCpuTime();
      Instant time = Radio.START.plusMillis(100L * i);
      Sight sight = lidar.detect(Payload.of(name, message).frame());
      List<SensedObject> objects = tracker.update(time, mast, sight.detections());
      String json =
          new SensorReport(time, mast.position(), 0, Optional.empty(), Optional.empty(), objects)
              .toJson();
      busy[Math.max(0, i)] = (threads.getCurrentThreadCpuTime() - cpu) / 1e6;
      elapsed[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
      outcome =
          sight.counts().get("points")
              + " points, "
              + objects.size()
              + " objects, "
              + json.length()
              + " bytes";
    }
    Arrays.sort(elapsed);
    Arrays.sort(busy);
    System.out.printf(
        Locale.ROOT,
        "%s: %s%n  median %.1f ms, p99 %.1f ms; thread CPU time %.1f ms (target: under 50 ms)%n",
        name,
        outcome,
        elapsed[SCANS / 2],
        elapsed[SCANS * 99 / 100],
        busy[SCANS / 2]);
  }
}
