package org.wayguard.surroundings.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.trackmessages.SensorPoint;

class CanTracksTest {
  private static final String LIST =
      """
      BO_ 1 STATUS: 1 RADAR
      BO_ 2 OBJECT: 3 RADAR
       SG_ ID : 0|8@1+ (1,0) [0|0] "" X
       SG_ AHEAD : 8|8@1+ (1,0) [0|0] "m" X
       SG_ SIDE : 16|8@1- (1,0) [0|0] "m" X
      """;

  @TempDir Path home;

  private CanTracks listing(Map<String, ?> more) throws Exception {
    Files.writeString(home.resolve("list.dbc"), LIST);
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "dbc",
                new String[] {"list.dbc"},
                "radarMessages",
                new String[] {"OBJECT"},
                "radarId",
                "ID",
                "radarRange",
                "AHEAD",
                "radarLeft",
                "SIDE"));
    settings.putAll(more);
    return new CanTracks(
        Defaults.of(SensorSettings.class, settings), Optional.of(home), warning -> {});
  }

  /** Plays frames written ID#DATA, or as the lines of a candump log. */
  private static List<Sight> play(CanTracks tracks, Stream<String> frames) {
    return frames.flatMap(line -> tracks.take(frame(line)).stream()).toList();
  }

  private static CanFrame frame(String line) {
    String[] parts = line.substring(line.lastIndexOf(' ') + 1).split("#", -1);
    double time =
        line.startsWith("(") ? Double.parseDouble(line.substring(1, line.indexOf(')'))) : 0;
    return new CanFrame(
        Seconds.toInstant(time),
        Integer.parseInt(parts[0], 16),
        false,
        false,
        Bytes.fromHex(parts[1]));
  }

  private static List<SensorPoint> places(Sight sight) {
    return sight.detections().stream().map(Detection::centre).toList();
  }

  @Test
  void aMarkerEndsEachListAndAlsoAnEmptyOne() throws Exception {
    assertThat(
            play(
                listing(Map.of("radarCycle", "STATUS")),
                Stream.of("2#0114fe", "2#022003", "7#00", "2#03", "1#00", "1#00")))
        .map(CanTracksTest::places)
        .containsExactly(List.of(new SensorPoint(20, -2), new SensorPoint(32, 3)), List.of());
  }

  @Test
  void withoutAMarkerATrackThatComesAgainEndsTheList() throws Exception {
    assertThat(play(listing(Map.of()), Stream.of("2#011400", "2#011300", "2#022000", "2#011200")))
        .map(CanTracksTest::places)
        .containsExactly(
            List.of(new SensorPoint(20, 0)),
            List.of(new SensorPoint(19, 0), new SensorPoint(32, 0)));
  }

  @Test
  void namesTheSettingThatIsWrong() {
    assertThatThrownBy(() -> listing(Map.of("radarLeft", "SIDES")))
        .hasMessageStartingWith("radarLeft: ")
        .hasMessageContaining("SIDES");
    assertThatThrownBy(() -> listing(Map.of("radarLeft", "")))
        .hasMessageContaining("needs dbc, radarMessages, radarRange and radarLeft");
  }

  @Test
  void givesEveryTrackThatTheDataSetListsForARealRadar() throws Exception {
    Path dbc = Prerequisite.data("can/toyota_adas.dbc");
    CanTracks tracks =
        new CanTracks(
            Defaults.of(
                SensorSettings.class,
                Map.of(
                    "dbc",
                    new String[] {dbc.toString()},
                    "radarMessages",
                    new String[] {"TRACK_A_0..TRACK_A_15"},
                    "radarRange",
                    "LONG_DIST",
                    "radarLeft",
                    "-LAT_DIST",
                    "radarRangeRate",
                    "REL_SPEED",
                    "radarValid",
                    new String[] {"VALID"})),
            Optional.empty(),
            warning -> {});
    List<String> log =
        lines("comma2k19_rav4.candump.log.gz").filter(line -> line.contains(" can1 21")).toList();
    List<Sight> sights = play(tracks, log.stream());
    double[] expected =
        lines("comma2k19_ref_radar.csv.gz")
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
            .sorted()
            .toArray();

    assertThat(sights).as("a minute at 20 Hz, with the slots in any order").hasSize(1200);
    assertThat(
            sights.stream()
                .flatMap(sight -> places(sight).stream())
                .mapToDouble(SensorPoint::y)
                .sorted()
                .toArray())
        .containsExactly(expected, within(1e-6));
    assertThat(play(tracks, log.stream().skip(5).limit(11 + 16 * 9)))
        .as("after a start amid a burst")
        .endsWith(sights.get(8), sights.get(9));
  }

  private static Stream<String> lines(String name) throws BadInputException {
    try (InputFile file = InputFile.open(Prerequisite.data("can/" + name), warning -> {})) {
      return new String(file.read(1 << 26).toArray(), StandardCharsets.UTF_8).lines();
    }
  }
}
