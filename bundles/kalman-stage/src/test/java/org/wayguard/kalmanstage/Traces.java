package org.wayguard.kalmanstage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Prerequisite;

/** The honest reference drives, and what a receiver hears of them. */
final class Traces {
  private Traces() {}

  /** Each station's rows, in order. */
  static List<List<Cam>> read(String name) throws IOException {
    Map<Long, List<Cam>> drives = new TreeMap<>();
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(
                    Files.newInputStream(Prerequisite.data("traces/" + name + ".csv.gz"))),
                StandardCharsets.UTF_8))) {
      assertThat(in.readLine()).startsWith("time,station,latitude,longitude,speed,heading");
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        double[] row = Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        Motion motion = Motion.of(new Position(row[2], row[3]), row[4], row[5]);
        if (row.length > 6) {
          motion = motion.withConfidence(Confidence.ofPosition(row[6]));
        }
        drives
            .computeIfAbsent((long) row[1], station -> new ArrayList<>())
            .add(Cam.of((long) row[1], StationType.UNKNOWN, Seconds.toInstant(row[0]), motion));
      }
    }
    return List.copyOf(drives.values());
  }

  /** The rows that the generation rules of EN 302 637-2, clause 6.1.3, would send. */
  static List<Cam> thinned(List<Cam> drive) {
    List<Cam> sent = new ArrayList<>(drive.subList(0, 1));
    double interval = 1;
    int repeats = 0;
    for (Cam cam : drive) {
      Cam last = sent.get(sent.size() - 1);
      double elapsed = between(last, cam) + 1e-3;
      if (elapsed < 0.1) {
        continue;
      }
      if (changed(last.motion(), cam.motion())) {
        interval = Math.min(1, between(last, cam));
        repeats = 0;
        sent.add(cam);
      } else if (elapsed >= interval) {
        interval = ++repeats >= 3 ? 1 : interval;
        sent.add(cam);
      }
    }
    return sent;
  }

  static List<Cam> lossy(List<Cam> drive, double loss, Random random) {
    return drive.stream().filter(cam -> random.nextDouble() >= loss).toList();
  }

  static double between(Cam from, Cam to) {
    return Seconds.between(from.time().orElseThrow(), to.time().orElseThrow());
  }

  private static boolean changed(Motion from, Motion to) {
    return Math.abs(Angles.signed(to.heading().orElseThrow() - from.heading().orElseThrow())) > 4
        || from.position().orElseThrow().distanceTo(to.position().orElseThrow()) > 4
        || Math.abs(to.speed().orElseThrow() - from.speed().orElseThrow()) > 0.5;
  }
}
