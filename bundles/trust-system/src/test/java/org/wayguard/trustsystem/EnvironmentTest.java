package org.wayguard.trustsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.PlainHome;

class EnvironmentTest {
  private static final Road ROAD = Road.STRAIGHT;

  @TempDir Path folder;

  /** The mean delivery of a sender that sends every {@code tenths} of a second. */
  private static double delivery(double speed, int tenths, double loss) {
    Bench bench = new Bench();
    Random random = new Random(5);
    Road.drive(
        0,
        200,
        t -> {
          double way = t * speed / Road.SPEED;
          if (Math.round(t * 10) % tenths == 0 && random.nextDouble() >= loss) {
            bench.hear(Road.cam(2, t, ROAD.motion(way, 30, 0).withSpeed(speed)));
          }
          bench.locate(Road.ego(t, ROAD.motion(way, 0, 0).withSpeed(speed), 1));
        });
    Bench.Row last = bench.last();
    assertThat(last.number("environment"))
        .isCloseTo(
            last.number("parts.environment.gps") * last.number("parts.environment.delivery"),
            within(1e-12));
    return bench.between(20, 200).stream()
        .mapToDouble(row -> row.number("parts.environment.delivery"))
        .average()
        .orElseThrow();
  }

  /** By the CAM rules at each speed, then at fixed rates. */
  @ParameterizedTest
  @CsvSource({"0, 10", "5, 9", "12, 4", "25, 2", "45, 1", "0, 1", "10, 1", "25, 1", "25, 10"})
  void lossIsToldFromASlowRate(double speed, int tenths) {
    assertThat(delivery(speed, tenths, 0)).isEqualTo(1);
    assertThat(delivery(speed, tenths, 0.5)).isCloseTo(0.5, within(0.13));
  }

  @Test
  void aSenderThatSlowsDownByTheRulesLosesNothing() {
    Cadence cadence = new Cadence();
    double sent = 0;
    double interval = 0.1;
    int repeats = 0;
    Motion last = ROAD.motion(0, 0, 0).withSpeed(30);
    double way = 0;
    for (int i = 1; i < 900; i++) {
      double t = i / 10.0;
      double speed = Math.max(0, 12 + 18 * Math.cos(t / 6));
      way += speed / 10;
      Motion now = ROAD.motion(0, way, 0).withSpeed(speed);
      boolean changed =
          last.position().orElseThrow().distanceTo(now.position().orElseThrow()) > 4
              || Math.abs(speed - last.speed().orElseThrow()) > 0.5;
      if (changed || t - sent > interval - 0.01) {
        repeats = changed ? 0 : repeats + 1;
        interval = changed ? t - sent : repeats >= 3 ? 1 : interval;
        cadence.hear(t, now);
        sent = t;
        last = now;
      }
      assertThat(cadence.loss(t).orElse(0)).as("at %s", t).isZero();
    }
  }

  @Test
  void withoutADopOnlyEvidentLossMakesAnIndex() {
    Bench bench = new Bench();
    Road.drive(
        0,
        14,
        t -> {
          if (t < 10) {
            bench.hear(ROAD.cam(2, t, 30, 0));
          }
          bench.locate(EgoState.of(Road.time(t), ROAD.motion(t, 0, 0)));
        });
    assertThat(bench.between(0, 10)).allMatch(row -> row.at("environment").isEmpty());
    assertThat(bench.last().number("environment")).isLessThan(0.6);
  }

  @Test
  void aCircleReachesFiveMetresAnywhere() {
    for (Position place :
        List.of(
            Road.ORIGIN, new Position(-33.9, -70.6), new Position(0, 0), new Position(78, 179.9))) {
      Circles circles = new Circles();
      circles.put(Circles.key(place), 3, 10);
      for (int heading = 0; heading < 360; heading += 30) {
        // The centre is at most 3.6 m from the place.
        assertThat(circles.recall(place.plus(Displacement.along(heading, 1.4)))).hasValue(3);
        assertThat(circles.recall(place.plus(Displacement.along(heading, 8.7)))).isEmpty();
      }
    }
  }

  @Test
  void aRestartRecallsWhatWasNeverStopped() throws IOException {
    Bench first = new Bench(Map.of(), Optional.of(PlainHome.of(folder)));
    Road.drive(0, 5, t -> first.locate(Road.ego(t, ROAD.motion(t, 0, 0), 5)));
    CircleFile file = new CircleFile(folder.resolve("trust-index/environment.bin"));
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                file.read(100).size()
                    == (Integer) first.instance().status(Road.START).get("circles"));
    Bench second = new Bench(Map.of(), Optional.of(PlainHome.of(folder)));
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                second
                    .locate(EgoState.of(Road.START, ROAD.motion(2, 0, 0)))
                    .at("environment")
                    .isPresent());
    assertThat(second.last().number("environment")).isCloseTo(0.717157, within(1e-6));
    assertThat(second.offered)
        .singleElement()
        .satisfies(system -> assertThat(system.latest()).isPresent());
    first.instance().stop();
    second.instance().stop();
    assertThat(second.offered).isEmpty();
  }

  @Test
  void aStoreThatCannotBeWrittenIsReportedAndCatchesUp() throws IOException {
    Path obstacle = Files.createFile(folder.resolve("trust-index"));
    Bench bench = new Bench(Map.of(), Optional.of(PlainHome.of(folder)));
    bench.locate(ROAD.ego(0));
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> !Optional.empty().equals(bench.instance().status(Road.START).get("storeFault")));
    Files.delete(obstacle);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> new CircleFile(obstacle.resolve("environment.bin")).read(100).size() == 1);
    bench.instance().stop();
  }

  private static Circles circles(int from, int to) {
    Circles circles = new Circles();
    IntStream.range(from, to).forEach(i -> circles.put(i, i, Integer.MAX_VALUE));
    return circles;
  }

  @Test
  void aTornOrDamagedRecordCostsOnlyItself() throws IOException {
    Path path = folder.resolve("store");
    CircleFile file = new CircleFile(path);
    file.append(circles(0, 10), 100);
    byte[] bytes = Files.readAllBytes(path);
    bytes[20] ^= 1;
    Files.write(path, Arrays.copyOf(bytes, bytes.length - 5));
    file.append(circles(9, 12), 100);
    assertThat(file.read(100).toBytes()).isEqualTo(circles(1, 12).toBytes());
  }

  @Test
  void theFileIsBoundedAndKeepsTheNewest() throws IOException {
    Path path = folder.resolve("store");
    CircleFile file = new CircleFile(path);
    for (int i = 0; i < 500; i += 50) {
      file.append(circles(i, i + 50), 100);
      assertThat(Files.size(path)).isLessThanOrEqualTo(16 * 201);
    }
    assertThat(file.read(100).toBytes()).isEqualTo(circles(400, 500).toBytes());
  }

  @Test
  void aFileOfAnotherVersionIsKeptAside() throws IOException {
    Path path = Files.writeString(folder.resolve("store"), "wayguard-env v2\n");
    assertThat(new CircleFile(path).read(100).size()).isZero();
    assertThat(folder.resolve("store.unreadable")).hasContent("wayguard-env v2");
  }
}
