package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Holds the default settings, with every stage, to their targets on the reference drives. */
class EvaluateIT {
  @TempDir Path folder;

  @Test
  void honestDriversAreNotFlagged() {
    List<Object> line = new ArrayList<>(List.of("evaluate", "--loss", "0,0.3"));
    Stream.of(
            "city-consumer-gps",
            "highway-ublox",
            "lane-change",
            "ngsim-us101",
            "platoon-35mph",
            "platoon-55mph")
        .forEach(trace -> line.add(Prerequisite.data("traces/" + trace + ".csv.gz")));

    List<JsonNode> rows = Wayguard.rows(line.toArray());

    assertThat(rows)
        .hasSize(12)
        .allSatisfy(
            row -> {
              double target =
                  row.get("input").asText().startsWith("city")
                      ? 0.02
                      : row.get("loss").asDouble() > 0 ? 0.003 : 0.0015;
              assertThat(row.get("falseAlarmRate").doubleValue())
                  .as("%s", row)
                  .isLessThanOrEqualTo(target);
            });
  }

  @Test
  void liarsInDenseTrafficAreCaught() {
    List<JsonNode> rows =
        Wayguard.rows(
            "evaluate",
            Prerequisite.data("traces/ngsim-us101.csv.gz"),
            "--lie",
            "constant-position,offset-jump,random-position,random-offset,speed-offset,sudden-stop");

    assertThat(rows)
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(row.get("f1").doubleValue())
                    .as("%s", row)
                    .isGreaterThanOrEqualTo(
                        row.get("lie").asText().equals("sudden-stop") ? 0.70 : 0.97));
  }

  @Test
  void veremisGroundTruthLabelsItsAttacker() throws IOException {
    Run.of(
            "tar",
            "-xzf",
            Prerequisite.data("veremi/maat-A1.tar.gz").toString(),
            "-C",
            folder.toString())
        .lines();
    long attacks = 0;
    try (DirectoryStream<Path> logs =
        Files.newDirectoryStream(folder.resolve("maat_A1"), "JSONlog-*")) {
      for (Path log : logs) {
        attacks +=
            Files.readAllLines(log).stream()
                .filter(entry -> entry.contains("\"sender\":31,"))
                .count();
      }
    }

    assertThat(Wayguard.rows("evaluate", folder.resolve("maat_A1")).get(0).get("lies").asLong())
        .isPositive()
        .isEqualTo(attacks);
  }

  @Test
  void twoSidesAreComparedAndPlotted() throws IOException {
    Path page = folder.resolve("report.html");

    List<JsonNode> rows =
        Wayguard.rows(
            "evaluate",
            "--scenario",
            "blocked-overtaking",
            "--count",
            20,
            "--loss",
            "0.3",
            "--set",
            "kalman.gate=fixed",
            "--versus-without",
            "hmm-stage",
            "--report",
            page);

    assertThat(rows).extracting(row -> row.get("side").asText()).containsExactly("A", "B");
    assertThat(rows.get(0).get("messages")).isEqualTo(rows.get(1).get("messages"));
    assertThat(rows.get(0).get("falseAlarms").asLong())
        .isLessThan(rows.get(1).get("falseAlarms").asLong());
    assertThat(Files.readString(page))
        .contains(
            "without the second stage",
            "Likelihoods",
            "Recognising a manoeuvre",
            "% of messages lost");
  }

  @Test
  void aJarDecidesOnSideBAloneAndItsFailuresAreTold() throws IOException {
    // Version 2 of the fixture rejects station 2.
    Path jar = FixtureJar.stage(2).with("Throw-At", "station 3").writeIn(folder);
    StringBuilder rows = new StringBuilder("time,station,latitude,longitude,speed,heading\n");
    for (int i = 0; i < 15; i++) {
      rows.append("%d,%d,48.0%d,11,0,0\n".formatted(1_800_000_000 + i / 3, 1 + i % 3, i % 3));
    }
    Path trace = Files.writeString(folder.resolve("parked.csv"), rows);

    Run run =
        Wayguard.run(
            "evaluate", trace, "--versus-with", jar, "--allow-unsigned", "--format", "jsonl");

    assertThat(run.lines().stream().map(Wayguard::json))
        .extracting(row -> row.get("side").asText() + " " + row.get("falseAlarmReasons"))
        .containsExactly("A {}", "B {\"disliked\":5}");
    assertThat(run.err()).contains(FixtureJar.NAME, "threw or hung in 5 calls");
  }

  @Test
  void aReportNeverReplacesATrace() throws IOException {
    Path first = Files.writeString(folder.resolve("a.csv"), "time");

    Run run = Wayguard.run("evaluate", "--report", first, folder.resolve("b.csv"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("must end in .html");
    assertThat(first).hasContent("time");
  }
}
