package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trust system through the real program. */
class TrustIT {
  @TempDir Path folder;

  /**
   * Station 2 leads by 30 m, and from second 10 on says that it is ever further ahead, up to 8 m.
   */
  @Test
  void aTraceGivesARowForEachOfTheEgosRows() throws IOException {
    StringBuilder trace =
        new StringBuilder(
            "time,station,latitude,longitude,speed,heading,length,lane,hdop,vdop,radar_range\n");
    for (int i = 0; i < 300; i++) {
      double t = i / 5.0;
      double lie = Math.max(0, Math.min(8, (t - 10) / 5));
      trace.append(
          String.format(Locale.ROOT, "%.1f,7,%.7f,0,20,0,4,1,3,4,30%n", t, 20 * t / 110_574));
      // 2.4 m aside: only the lane numbers make it the leader.
      trace.append(
          String.format(
              Locale.ROOT,
              "%.1f,2,%.7f,%.7f,20,0,5,1,,,%n",
              t,
              (20 * t + 35 + lie) / 110_574,
              2.4 / 111_320));
    }
    List<JsonNode> rows =
        Wayguard.rows(
            "replay",
            Files.writeString(folder.resolve("trace.csv"), trace),
            "--ego",
            7,
            "--stream",
            "trust",
            "--set",
            "trust.egoWeight=4");
    assertThat(rows).hasSize(300);
    assertThat(rows.get(0).fieldNames())
        .toIterable()
        .startsWith(
            "time",
            "total",
            "ego",
            "mio",
            "environment",
            "forwardPartner",
            "mioStation",
            "headway",
            "parts",
            "neighbours",
            "notes");
    assertThat(rows.get(0).get("mio").isNull()).isTrue();
    assertThat(rows.subList(1, 300))
        .allSatisfy(
            row -> {
              assertThat(row.get("mioStation").asLong()).isEqualTo(2);
              assertThat(row.get("total").asDouble())
                  .isCloseTo(
                      (4 * row.get("ego").asDouble() + 3 * row.get("mio").asDouble() + 3 * 0.8)
                          / 10,
                      within(1e-9));
            });
    assertThat(rows.get(45).get("mio").asDouble()).isGreaterThan(0.8);
    assertThat(rows.get(299).get("mio").asDouble()).isLessThan(0.65);
    assertThat(rows.get(299).at("/parts/mio/radarMatch").asDouble()).isLessThan(0.05);
    assertThat(rows.get(299).at("/neighbours/front/station").asLong()).isEqualTo(2);
  }

  /** A receiver that stands for a minute, with or without its DOPs. */
  private Path log(String name, boolean dop) throws IOException {
    StringBuilder log = new StringBuilder();
    for (int second = 0; second < 60; second++) {
      log.append(
          sentence(
              String.format(
                  Locale.ROOT,
                  "GPRMC,1200%02d,A,5128.2000,N,00537.2000,E,0.0,0.0,010126,,,A",
                  second)));
      log.append(dop ? sentence("GPGSA,A,3,01,02,03,04,,,,,,,,,5.0,3.0,4.0") : "");
    }
    return Files.writeString(folder.resolve(name), log);
  }

  private static String sentence(String body) {
    return String.format(
        Locale.ROOT, "$%s*%02X\r\n", body, body.chars().reduce(0, (sum, next) -> sum ^ next));
  }

  @Test
  void theEnvironmentSurvivesAKill() throws IOException {
    Path home = folder.resolve("home");
    Path store = home.resolve("trust-index/environment.bin");
    try (RunningStation first =
        RunningStation.start(
            home, "--feature", "vehicle", "--set", "gnss.source=file:" + log("first.nmea", true))) {
      RunningStation.until(() -> Files.exists(store) && Files.size(store) > 16);
      assertThat(first.command("config", "set", "trust.mandatory=moi").status()).isEqualTo(2);
      first.command("config", "set", "trust.mandatory=mio", "trust.egoWeight=0").lines();
      RunningStation.until(
          () -> Math.abs(first.status().at("/trust/total").asDouble() - 0.4) < 1e-6);
    }
    try (RunningStation second =
        RunningStation.start(
            home,
            "--feature",
            "vehicle",
            "--set",
            "gnss.source=file:" + log("second.nmea", false))) {
      RunningStation.until(
          () -> Math.abs(second.status().at("/trust/environment").asDouble() - 0.8) < 1e-6);
      assertThat(second.stop()).as(second::log).isZero();
    }
  }
}
