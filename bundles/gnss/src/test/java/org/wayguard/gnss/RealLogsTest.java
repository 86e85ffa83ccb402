package org.wayguard.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** The reference drives, against gpsd's decoder. */
class RealLogsTest {
  /** Seconds in 1024 weeks, by which gpsd moves dates that it takes for too old. */
  private static final double ROLLOVER = 1024 * 7 * 86_400.0;

  @ParameterizedTest
  @CsvSource({"drive_tahoe_garmin, 4469", "cats_lanechange_av_veh3, 19941"})
  void everyFixOfGpsdecodeIsOursToo(String name, int sentencesOfGga) throws Exception {
    Path file = Prerequisite.data("gnss/" + name + ".nmea.gz");
    List<JsonNode> ours = Nmea.rows(InputFile.open(file, warning -> {}));
    assertThat(ours).hasSize(sentencesOfGga);

    List<JsonNode> theirs = new ArrayList<>();
    List<JsonNode> skies = new ArrayList<>();
    JsonNode sky = null;
    try (InputFile log = InputFile.open(file, warning -> {})) {
      // gpsd leaves out a last sentence that has no line end.
      Bytes input = Bytes.concat(Bytes.of(log.bytes().readAllBytes()), Bytes.fromHex("0d0a"));
      Run run = Run.of(new ProcessBuilder(Prerequisite.tool("gpsdecode"), "-j"), input.toArray());
      for (JsonNode report : Nmea.json(run.out())) {
        if (report.get("class").asText().equals("SKY")) {
          sky = report;
        } else if (report.has("lat")) {
          theirs.add(report);
          skies.add(sky);
        }
      }
    }
    // gpsd spends the first epoch on learning which sentence ends one.
    int skipped = ours.size() - theirs.size();
    assertThat(skipped).isBetween(0, 1);
    for (int i = 0; i < theirs.size(); i++) {
      JsonNode row = ours.get(i + skipped);
      JsonNode fix = theirs.get(i);
      same(row, "latitude", fix, "lat", 1e-9);
      same(row, "longitude", fix, "lon", 1e-9);
      same(row, "altitude", fix, "altHAE", 1e-4);
      same(row, "speed", fix, "speed", 1e-3);
      same(row, "heading", fix, "track", 1e-4);
      if (skies.get(i) != null) {
        same(row, "hdop", skies.get(i), "hdop", 1e-9);
        same(row, "vdop", skies.get(i), "vdop", 1e-9);
      }
      assertThat(row.get("time").isNull()).isEqualTo(!fix.has("time"));
      if (fix.has("time")) {
        double apart =
            Seconds.sinceEpoch(Instant.parse(fix.get("time").asText()))
                - row.get("time").asDouble();
        assertThat(Math.IEEEremainder(apart, ROLLOVER)).as("%s", fix).isCloseTo(0, within(1e-3));
      }
    }
  }

  private static void same(
      JsonNode row, String ours, JsonNode report, String theirs, double tolerance) {
    if (report.has(theirs)) {
      assertThat(row.get(ours).asDouble(Double.NaN))
          .as(() -> ours + " of " + row)
          .isCloseTo(report.get(theirs).asDouble(), within(tolerance));
    }
  }
}
