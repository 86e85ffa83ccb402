package org.wayguard.canbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;

/** A minute of a real RAV4, against canmatrix's values and those of the data set's authors. */
class ToyotaTest {
  private static final long MAX_AGE = 500_000_000;

  private final Path log = Prerequisite.data("can/comma2k19_rav4.candump.log.gz");

  @Test
  void inspectGivesCanmatrixsValuesThoughTwoIdsAreOnBothBuses() throws Exception {
    Inspected inspected =
        Inspected.of(
            log,
            log.resolveSibling("toyota_adas.dbc"),
            log.resolveSibling("toyota_new_mc_pt_generated.dbc"));
    Map<Object, Map<String, ?>> byLine = new HashMap<>();
    inspected.rows().forEach(row -> byLine.put(row.get("line"), row));
    List<String[]> expected = table("expected_canmatrix");
    assertThat(expected).hasSizeGreaterThan(7000);
    for (String[] cells : expected) {
      Map<String, ?> row = byLine.get(Long.valueOf(cells[0]));
      assertThat(
              List.<Object>of(row.get("time"), row.get("bus"), row.get("id"), row.get("message")))
          .containsExactly(
              Optional.of(Seconds.toInstant(Double.parseDouble(cells[1]))),
              "can" + cells[2],
              Integer.parseInt(cells[3], 16),
              cells[4]);
      assertThat((BigDecimal) ((Map<?, ?>) row.get("signals")).get(cells[5]))
          .as("line %s, %s", cells[0], cells[5])
          .isEqualByComparingTo(cells[7]);
    }
    assertThat(inspected.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("on can0").endsWith("pt_generated.dbc"),
            second -> assertThat(second).contains("on can1").endsWith("adas.dbc"),
            third -> assertThat(third).contains("is on both can0 and can1"));
  }

  @Test
  void theMappingInTheManualGivesTheReferenceSpeedsAndTracks() throws Exception {
    Map<String, String> settings = new HashMap<>();
    for (String line :
        Files.readAllLines(Path.of(System.getProperty("wayguard.project"), "docs/can.md"))) {
      if (line.startsWith("can.")) {
        settings.put(line.substring(4, line.indexOf('=')), line.substring(line.indexOf('=') + 1));
      }
    }
    Mapping mapping =
        new Mapping(CanPlan.of(settings), new Folders(Optional.of(log.getParent())), warning -> {});
    Deque<String[]> speeds = new ArrayDeque<>(table("ref_speed"));
    Map<Integer, Deque<String[]>> tracks =
        table("ref_radar").stream()
            .collect(
                Collectors.groupingBy(
                    cells -> Integer.valueOf(cells[6]), Collectors.toCollection(ArrayDeque::new)));
    List<VehicleSignals> course = new ArrayList<>();
    try (InputFile file = InputFile.open(log, warning -> {})) {
      CandumpLog lines = new CandumpLog(file);
      for (Optional<CandumpLine> line = lines.next(); line.isPresent(); line = lines.next()) {
        String bus = line.get().traffic().bus();
        CanFrame frame = line.get().traffic().frame();
        long nanos = Duration.between(Instant.EPOCH, frame.time()).toNanos();
        mapping.hear(bus, frame, nanos);
        if (bus.equals("can0") && frame.id() == 0xaa) {
          VehicleSignals signals = mapping.since(nanos - MAX_AGE);
          assertThat(signals.speed())
              .hasValueCloseTo(Double.parseDouble(speeds.remove()[1]), within(1e-9));
          course.add(signals);
        } else if (bus.equals("can1") && frame.id() >= 0x210 && frame.id() <= 0x21f) {
          mapping.since(nanos - MAX_AGE).radar().orElseThrow().stream()
              .filter(track -> track.id() == frame.id())
              .forEach(track -> assertSame(track, tracks.get(track.id()).remove()));
        }
      }
    }
    assertThat(speeds).isEmpty();
    assertThat(tracks.values()).isNotEmpty().allMatch(Deque::isEmpty);
    assertAccelerationFollowsSpeed(course);
  }

  private static void assertSame(RadarTrack track, String[] reference) {
    // The reference adds 2.7 m, after cutting the range down to a step of 4 cm.
    assertThat(track.range() + 2.7 - Double.parseDouble(reference[1]))
        .isBetween(-1e-6, 0.03 + 1e-6);
    assertThat(track.left()).hasValueCloseTo(Double.parseDouble(reference[2]), within(1e-6));
    assertThat(track.rangeRate()).hasValueCloseTo(Double.parseDouble(reference[3]), within(1e-6));
  }

  /** Shows sign and scale. There is no reference, and the signal lags where the car brakes. */
  private static void assertAccelerationFollowsSpeed(List<VehicleSignals> course) {
    int span = course.size() / 12;
    for (int from = 0; from + span < course.size(); from += span) {
      double change =
          course.get(from + span).speed().orElseThrow() - course.get(from).speed().orElseThrow();
      assertThat(
              course.subList(from, from + span).stream()
                  .flatMapToDouble(it -> it.acceleration().stream())
                  .average())
          .hasValueCloseTo(change / 5, within(0.25));
    }
  }

  private static List<String[]> table(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(Prerequisite.data("can/comma2k19_" + name + ".csv.gz")))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .toList();
    }
  }
}
