package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Run;

/** Real processes, killed at each step of a swap, and what they start with afterwards. */
class PowerCutIT {
  @TempDir static Path keys;
  @TempDir Path folder;

  @BeforeAll
  static void makeSigner() {
    Wayguard.run("pki", "init", keys.resolve("pki"), "--tickets", 1).lines();
  }

  @Test
  void aKilledSwapLeavesWhollyTheOldOrWhollyTheNew() throws Exception {
    Path first = FixtureJar.application(1).writeIn(folder);
    Path starting = hangingAt("activator", 2);
    Path rehearsing = hangingAt("rehearsal", 3);
    Path switching = hangingAt("switch", 4);
    Path leaving = hangingAt("stop", 5);
    Path last = FixtureJar.application(6).writeIn(folder);
    sign(first, starting, rehearsing, switching, leaving, last);

    drop(first);
    try (RunningStation station = start()) {
      assertRuns(station, 1, "1.0.0 probation");
      drop(starting);
      awaitHang("activator");
    }
    try (RunningStation station = start()) {
      assertRuns(station, 1, "1.0.0 probation");
      assertThat(home().resolve("deploy/refused/" + starting.getFileName() + ".txt"))
          .content()
          .contains("the station stopped");
      drop(rehearsing);
      awaitHang("rehearsal");
    }
    try (RunningStation station = start()) {
      assertRuns(station, 1, "1.0.0 probation");
      assertThat(home().resolve("bundles").toFile().list()).hasSize(2);
      drop(switching);
      awaitHang("switch");
    }
    try (RunningStation station = start()) {
      assertRuns(station, 4, "1.0.0 standby", "4.0.0 probation");
      assertThat(home().resolve("deploy").toFile().list()).containsExactly("refused");
      assertThat(home().resolve("deploy/refused").resolve(switching.getFileName())).doesNotExist();
      station.command("bundle", "swap", leaving).lines();
      station.command("bundle", "swap", last).lines();
      station
          .command("config", "set", "deployer.probationTime=0", "deployer.probationFrames=0")
          .lines();
      awaitHang("stop");
    }
    Files.writeString(home().resolve("journal.tsv"), "1\t2026-05-0", StandardOpenOption.APPEND);
    try (RunningStation station = start()) {
      assertRuns(station, 6, "6.0.0 deciding");
      station.command("bundle", "rollback", FixtureJar.NAME).lines();
      assertRuns(station, 5, "5.0.0 deciding");
      Run journal = station.command("bundle", "journal", "--format", "csv");
      assertThat(journal.err()).isEmpty();
      assertThat(journal.lines()).filteredOn(line -> line.contains(",start,")).hasSize(5);
    }
  }

  @Test
  void storedJarsThatNoLongerServeAreGivenUpLoudly() throws Exception {
    Path older = FixtureJar.application(1).writeIn(folder);
    Path newer = FixtureJar.application(2).writeIn(folder);
    Path kalman =
        Files.copy(Wayguard.ROOT.resolve("bundles/kalman-stage.jar"), folder.resolve("kalman.jar"));
    Path margin =
        Files.copy(Wayguard.ROOT.resolve("bundles/margin-check.jar"), folder.resolve("margin.jar"));
    sign(older, newer, kalman, margin);
    String damaged;
    try (RunningStation station =
        start("--set", "deployer.probationTime=0", "--set", "deployer.probationFrames=0")) {
      for (Path jar : List.of(older, kalman, margin)) {
        station.command("bundle", "swap", jar).lines();
      }
      damaged = station.rows("bundle", "swap", newer).get(0).get("source").asText();
    }
    try (DirectoryStream<Path> stored =
        Files.newDirectoryStream(home().resolve("bundles"), damaged + "*")) {
      Files.write(stored.iterator().next(), new byte[1], StandardOpenOption.APPEND);
    }
    // As after an upgrade of the distribution.
    Path state = home().resolve("bundles/state");
    Files.writeString(
        state, Files.readString(state).replaceFirst("margincheck \\S+", "margincheck 0.0.1"));

    try (RunningStation station = start()) {
      assertRuns(station, 1, "1.0.0 deciding");
      assertThat(station.log())
          .contains("its stored jar has changed", "the distribution now has the newer version");
      assertThat(home().resolve("deploy/refused").toFile().list()).hasSize(4);
      assertThat(station.command("bundle", "rollback", "kalman-stage").lines())
          .singleElement()
          .asString()
          .contains("(distribution) decides again");
      assertThat(station.stop()).isZero();
    }
    assertThat(Wayguard.rows("bundle", "journal", "--home", home()))
        .extracting(row -> row.get("event").asText())
        .containsSubsequence(
            "start", "swap", "start", "fallback", "fallback", "running", "rollback", "stop");
    assertThat(Wayguard.run("bundle", "list", "--home", home()).err())
        .contains("no station is running");
  }

  private Path home() {
    return folder.resolve("home");
  }

  private RunningStation start(Object... more) throws IOException {
    Stream<Object> patient =
        Stream.of("station.timeBudget", "deployer.timeBudget", "deployer.startTimeout")
            .map(key -> "--set=" + key + "=300");
    return RunningStation.start(
        home(),
        Stream.of(Stream.<Object>of("--trust", keys.resolve("pki")), patient, Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  private Path hangingAt(String point, int version) throws IOException {
    return FixtureJar.application(version).hangingAt(point, folder.resolve(point)).writeIn(folder);
  }

  private void awaitHang(String point) {
    RunningStation.until(() -> !Files.exists(folder.resolve(point).resolve("armed")));
  }

  private void drop(Path jar) throws IOException {
    Files.copy(jar, Files.createDirectories(home().resolve("deploy")).resolve(jar.getFileName()));
  }

  private static void sign(Path... jars) {
    Wayguard.run(
            Stream.concat(
                    Stream.of("bundle", "sign", "--pki", keys.resolve("pki")), Stream.of(jars))
                .toArray())
        .lines();
  }

  private void assertRuns(RunningStation station, int version, String... states) {
    assertThat(station.status().at("/fixture/version").asInt()).isEqualTo(version);
    List<JsonNode> bundles = station.rows("bundle", "list");
    assertThat(bundles)
        .filteredOn(row -> row.get("name").asText().equals(FixtureJar.NAME))
        .extracting(row -> row.get("version").asText() + " " + row.get("state").asText())
        .containsExactly(states);
  }
}
