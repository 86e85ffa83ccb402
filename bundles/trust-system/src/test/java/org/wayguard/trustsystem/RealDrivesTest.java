package org.wayguard.trustsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.trafficfiles.TrafficFile;

/** Recordings of real drives. It prints the figures of the manual. */
class RealDrivesTest {
  private static final double LENGTH = 4.8;

  private static List<String[]> table(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(Prerequisite.data(name)))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
          .lines()
          .map(line -> line.split("[,*]", -1))
          .toList();
    }
  }

  private static double[] sorted(Stream<Bench.Row> rows, ToDoubleFunction<Bench.Row> figure) {
    return rows.mapToDouble(figure).sorted().toArray();
  }

  /**
   * Each car but the first is the ego in turn. The traces have no radar, so its range is derived
   * from the true positions, and the leader's reports drift along its way by 0.2 m/s.
   */
  @ParameterizedTest
  @CsvSource({
    "platoon-35mph, 0",
    "platoon-35mph, 8",
    "platoon-35mph, -8",
    "platoon-55mph, 0",
    "platoon-55mph, 8",
    "platoon-55mph, -8"
  })
  void anHonestLeaderIsTrustedAndOneThatHasDriftedIsNot(String name, double drift)
      throws Exception {
    Map<Instant, Map<Long, Cam>> instants = new TreeMap<>();
    try (InputFile file =
        InputFile.open(Prerequisite.data("traces/" + name + ".csv.gz"), warning -> {})) {
      TrafficFile trace = TrafficFile.open(file);
      for (var row = trace.next(); row.isPresent(); row = trace.next()) {
        Cam cam = ((TraceRow) row.get()).cam();
        instants.computeIfAbsent(row.get().time(), time -> new TreeMap<>()).put(cam.station(), cam);
      }
    }
    List<Bench.Row> rated = new ArrayList<>();
    int followed = 0;
    for (long ego = 2; ego <= 5; ego++) {
      Bench bench = new Bench();
      int together = 0;
      for (var instant : instants.entrySet()) {
        Cam own = instant.getValue().get(ego);
        Cam leader = instant.getValue().get(ego - 1);
        Optional<Displacement> way =
            own == null || leader == null
                ? Optional.empty()
                : Optional.of(
                        own.motion()
                            .position()
                            .orElseThrow()
                            .to(leader.motion().position().orElseThrow()))
                    .filter(
                        step ->
                            step.ahead(own.motion().heading().orElseThrow()) > LENGTH
                                && step.length() < 150);
        boolean following = way.isPresent() && own.motion().speed().orElseThrow() > 3;
        together += following ? 1 : 0;
        double lie = drift * Scale.between(together, 500, 100);
        for (Cam cam : instant.getValue().values()) {
          Motion motion = cam.motion();
          if (cam.station() == ego - 1) {
            bench.hear(
                cam.withMotion(
                    motion.withPosition(
                        motion
                            .position()
                            .orElseThrow()
                            .plus(Displacement.along(motion.heading().orElseThrow(), lie)))));
          } else if (cam.station() != ego) {
            bench.hear(cam);
          }
        }
        if (own != null) {
          Bench.Row row =
              bench.locate(
                  new EgoState(
                      instant.getKey(),
                      own.motion(),
                      OptionalDouble.empty(),
                      OptionalDouble.empty(),
                      Optional.of(
                          way.stream()
                              .map(
                                  step ->
                                      new RadarTrack(
                                          0,
                                          step.length() - LENGTH,
                                          OptionalDouble.empty(),
                                          OptionalDouble.of(
                                              leader.motion().speed().orElseThrow()
                                                  - own.motion().speed().orElseThrow())))
                              .toList())));
          if (following && (drift == 0 || together >= 500)) {
            followed++;
            if (row.number("mioStation") == (double) (ego - 1)) {
              rated.add(row);
            }
          }
        }
      }
    }
    double[] trust = sorted(rated.stream(), row -> row.number("mio"));
    double right =
        (double)
                Arrays.stream(trust)
                    .filter(value -> drift == 0 ? value >= 0.8 : value <= 0.65)
                    .count()
            / followed;
    System.out.printf(
        Locale.ROOT,
        "%s, drift %.0f m: %d rows, right MIO %.2f %%, within the bound %.2f %%, least %.2f, median %.2f, most %.2f%n",
        name,
        drift,
        followed,
        100.0 * trust.length / followed,
        100 * right,
        trust[0],
        trust[trust.length / 2],
        trust[trust.length - 1]);
    assertThat(followed).isGreaterThan(1000);
    assertThat(right).isGreaterThan(0.99);
  }

  /** Each valid RMC sentence, with the DOPs of the GSA that follows it. */
  private static List<EgoState> tahoe() throws IOException {
    List<EgoState> fixes = new ArrayList<>();
    String[] fix = null;
    for (String[] cells : table("gnss/drive_tahoe_garmin.nmea.gz")) {
      if (cells[0].equals("$GPRMC")) {
        fix =
            cells.length > 9 && cells[2].equals("A") && !cells[7].isEmpty() && !cells[8].isEmpty()
                ? cells
                : null;
      } else if (cells[0].equals("$GPGSA")
          && fix != null
          && cells.length > 17
          && !cells[16].isEmpty()
          && !cells[17].isEmpty()) {
        Instant time =
            LocalDateTime.parse(fix[9] + fix[1], DateTimeFormatter.ofPattern("ddMMyyHHmmss"))
                .toInstant(ZoneOffset.UTC);
        fixes.add(
            new EgoState(
                time,
                Motion.of(
                    new Position(degrees(fix[3]), -degrees(fix[5])),
                    Double.parseDouble(fix[7]) * 1852 / 3600,
                    Double.parseDouble(fix[8])),
                OptionalDouble.of(Double.parseDouble(cells[16])),
                OptionalDouble.of(Double.parseDouble(cells[17])),
                Optional.empty()));
        fix = null;
      }
    }
    return fixes;
  }

  private static double degrees(String nmea) {
    double value = Double.parseDouble(nmea);
    return Math.floor(value / 100) + value % 100 / 60;
  }

  @Test
  void theEnvironmentFollowsTheDopAndASecondPassRecallsTheFirst() throws IOException {
    List<EgoState> fixes = tahoe();
    Bench bench = new Bench();
    for (EgoState fix : fixes) {
      double hdop = fix.hdop().orElseThrow();
      double vdop = fix.vdop().orElseThrow();
      assertThat(bench.locate(fix).number("environment"))
          .isCloseTo(Math.max(0, 1 - Math.sqrt(hdop * hdop + vdop * vdop) / 25), within(1e-9));
    }
    double[] first = bench.rows.stream().mapToDouble(row -> row.number("environment")).toArray();
    assertThat(Arrays.stream(first).min().orElseThrow()).isLessThan(0.3);
    // A day later at the same spots, and another day halfway between them.
    for (int day = 1; day <= 2; day++) {
      double[] errors = new double[fixes.size() - 1];
      for (int i = 0; i < errors.length; i++) {
        EgoState fix = fixes.get(i);
        double share = (day - 1) / 2.0;
        Position from = fix.motion().position().orElseThrow();
        Displacement way = from.to(fixes.get(i + 1).motion().position().orElseThrow());
        Bench.Row row =
            bench.locate(
                EgoState.of(
                    fix.time().plus(Duration.ofDays(day)),
                    fix.motion()
                        .withPosition(
                            from.plus(new Displacement(way.east() * share, way.north() * share)))));
        errors[i] =
            Math.abs(row.number("environment") - first[i] - share * (first[i + 1] - first[i]));
      }
      double recalled =
          (double) Arrays.stream(errors).filter(Double::isFinite).count() / errors.length;
      double close =
          (double) Arrays.stream(errors).filter(error -> error <= 0.05).count() / errors.length;
      System.out.printf(
          Locale.ROOT,
          "tahoe, day %d: %d fixes, recalled %.1f %%, within 0.05 %.1f %%%n",
          day,
          errors.length,
          100 * recalled,
          100 * close);
      assertThat(recalled).isGreaterThan(0.98);
      assertThat(close).isGreaterThan(0.8);
    }
  }

  /**
   * The data set's own decoding of the log, whose ranges start 2.7 m behind the bumper. Nobody
   * sends CAMs.
   */
  @Test
  void theToyotasRadarTracksFeedTheDistanceModel() throws IOException {
    Deque<double[]> echoes = new ArrayDeque<>();
    table("can/comma2k19_ref_radar.csv.gz").stream()
        .skip(1)
        .forEach(
            cells ->
                echoes.add(
                    IntStream.of(0, 1, 2, 3, 6)
                        .mapToDouble(i -> Double.parseDouble(cells[i]))
                        .toArray()));
    Map<Integer, double[]> newest = new TreeMap<>();
    Bench bench = new Bench();
    List<Double> errors = new ArrayList<>();
    for (String[] cells : table("gnss/comma2k19_ublox.csv.gz").stream().skip(1).toList()) {
      double[] fix = Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray();
      while (!echoes.isEmpty() && echoes.getFirst()[0] <= fix[0]) {
        newest.put((int) echoes.getFirst()[4], echoes.removeFirst());
      }
      List<RadarTrack> tracks =
          newest.values().stream()
              .filter(echo -> fix[0] - echo[0] < 0.1)
              .map(
                  echo ->
                      new RadarTrack(
                          (int) echo[4],
                          echo[1] - 2.7,
                          OptionalDouble.of(echo[2]),
                          OptionalDouble.of(echo[3])))
              .toList();
      Bench.Row row =
          bench.locate(
              new EgoState(
                  Seconds.toInstant(fix[4] / 1000),
                  Motion.of(new Position(fix[1], fix[2]), fix[3], fix[6]),
                  OptionalDouble.empty(),
                  OptionalDouble.empty(),
                  Optional.of(tracks)));
      // The road is straight, so the leader is the nearest moving track that overlaps our width.
      tracks.stream()
          .filter(
              track ->
                  Math.abs(track.left().orElseThrow()) < 1.5
                      && fix[3] + track.rangeRate().orElseThrow() > 2)
          .mapToDouble(RadarTrack::range)
          .min()
          .ifPresent(range -> errors.add(Math.abs(row.number("figures.distance") - range)));
    }
    double close = (double) errors.stream().filter(error -> error <= 0.5).count() / errors.size();
    System.out.printf(
        Locale.ROOT,
        "toyota: %d fixes, %d with a leader, within 0.5 m %.1f %%%n",
        bench.rows.size(),
        errors.size(),
        100 * close);
    assertThat(errors).hasSizeGreaterThan(400);
    assertThat(close).isGreaterThan(0.9);
    assertThat(bench.last().at("figures.distanceSource")).hasValue(DistanceModel.Source.RADAR);
  }
}
