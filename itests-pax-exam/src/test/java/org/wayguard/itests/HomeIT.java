package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Run;

class HomeIT {
  @TempDir Path folder;

  @Test
  void aStationOwnsItsHomeAnswersItsOwnerAndStopsCleanly() throws Exception {
    // Deeper than a Unix socket's path may be.
    Path home = Files.createDirectories(folder.resolve("deep".repeat(30))).resolve("car");

    try (RunningStation station = RunningStation.start(home, "--feature", "vehicle")) {
      JsonNode status = station.status();
      Run second = Wayguard.run("run", "--home", home);

      assertThat(List.of("received", "judged", "dropped"))
          .allMatch(name -> status.get(name).isIntegralNumber());
      assertThat(status.get("bundles"))
          .isNotEmpty()
          .allMatch(bundle -> bundle.get("state").asText().equals("active"));
      assertThat(station.command("status").out()).contains("org.wayguard.kalmanstage");
      assertThat(
              PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("control"))))
          .isEqualTo("rwx------");
      assertThat(station.command(configSet(2000, "1.25")).lines())
          .anyMatch(line -> line.contains("1.25"));
      assertThat(station.command(configSet(10, "1".repeat(60_000))).err())
          .contains("characters at most");
      assertThat(second.status()).isEqualTo(2);
      assertThat(second.err()).contains("another station is running");
      assertThat(station.stop()).as(station::log).isZero();
      assertThat(station.log()).doesNotContain("Exception");
      assertThat(station.command("status").err()).contains("no station is running");
    }
  }

  @Test
  void settingsChangeLiveByCommandAndByFileAndOutliveAKill() throws Exception {
    Path home = folder.resolve("car");
    Path file = home.resolve("settings.conf");
    Wayguard.run("config", "set", "threshold.maxAge=1.5", "--home", home).lines();

    try (RunningStation station = RunningStation.start(home)) {
      assertThat(
              station
                  .command("config", "set", "kalman.threshold=2", "station.stagesOff=nonesuch")
                  .status())
          .isEqualTo(2);
      station
          .command(
              "config", "set", "station.stagesOff=margin", "station.stageOrder=kalman,threshold")
          .lines();
      assertThat(station.status().get("stages").toString())
          .startsWith("[\"kalman\",\"threshold\"")
          .doesNotContain("margin");

      Files.writeString(file, "threshold.maxAge=3\n");
      RunningStation.until(
          () ->
              station
                  .status()
                  .at("/settings/changed")
                  .toString()
                  .equals("{\"threshold.maxAge\":\"3\"}"));
      Files.writeString(file, "threshold.maxAge=-3\n");
      RunningStation.until(() -> station.status().at("/settings/fileRefused").isTextual());
    }
    try (RunningStation station = RunningStation.start(home)) {
      assertThat(station.command("config", "get", "threshold.maxAge").lines())
          .containsExactly("threshold.maxAge=3");
      assertThat(station.command("config", "rollback").lines())
          .contains("threshold.maxAge=1.5", "station.stagesOff=margin");
      assertThat(station.command("config", "history", "--format", "csv").lines()).hasSize(1 + 5);
    }
  }

  @Test
  void aHomeOfANewerFormatIsLeftAlone() throws Exception {
    Files.writeString(folder.resolve("home.properties"), "format=99\nid=1\n");

    assertThat(Wayguard.run("run", "--home", folder).err()).contains("format 99").hasLineCount(1);
  }

  private static Object[] configSet(int times, String value) {
    return Stream.concat(
            Stream.of("config", "set"),
            Collections.nCopies(times, "kalman.threshold=" + value).stream())
        .toArray();
  }
}
