package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Run;

/** The station's own position, as a user sets and sees it. */
class GnssIT {
  private static final String LOG = "$GPRMC,120000.25,A,4830.0,N,01115.0,W,0.0,,040526,,\n";

  @TempDir Path folder;

  @Test
  void inspectReadsAnNmeaLog() throws IOException {
    JsonNode fix =
        Wayguard.rows("inspect", Files.writeString(folder.resolve("drive.txt"), LOG)).get(0);
    assertThat(fix.get("time").asDouble()).isEqualTo(1_777_896_000.25);
    assertThat(fix.get("longitude").asDouble()).isEqualTo(-11.25);
    assertThat(fix.get("heading").isNull()).isTrue();
  }

  @Test
  void theSourceCanBeChangedWhileTheStationRuns() throws IOException {
    Path log = Files.writeString(folder.resolve("drive.nmea"), LOG);
    try (RunningStation station =
        RunningStation.start(
            folder.resolve("home"), "--feature", "vehicle", "--set", "gnss.source=file:" + log)) {
      assertThat(station.ready("gnss")).isEqualTo("file");
      Run refused = station.command("config", "set", "gnss.source=file:missing.nmea");
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("missing.nmea");
      station.command("config", "set", "gnss.source=fixed:49.87,8.62").lines();
      RunningStation.until(() -> station.status().at("/gnss/latitude").asDouble() == 49.87);
      assertThat(station.stop()).as(station::log).isZero();
    }
  }
}
