package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Run;

/** Follows docs/writing-a-check.md from an empty folder to a shadow run, and on to a promotion. */
class ExampleCheckIT {
  private static final Path SAMPLE = Wayguard.PROJECT.resolve("samples/honest-and-liar.pcapng");

  @TempDir Path folder;

  @Test
  void itBuildsAgainstTheApiJarAloneAndRunsInTheShadow() throws Exception {
    Path jar = build();
    Path pki = folder.resolve("pki");
    Wayguard.run("pki", "init", pki).lines();
    Wayguard.run("bundle", "sign", jar, "--pki", pki).lines();

    // The sample's honest car drives at 20 m/s for 50 CAMs, and the liar for 25 that are believed.
    Run replay = Wayguard.run("replay", SAMPLE, "--with", jar, "--trust", pki);

    assertThat(String.join(" ", replay.lines()))
        .contains("org.example.speedlimit", "verdict approved -> erroneous")
        .containsPattern("\\b71\\b");

    try (RunningStation station = RunningStation.start(folder.resolve("car"), "--trust", pki)) {
      station.command("bundle", "shadow", jar).lines();
      assertThat(station.status().get("stages"))
          .extracting(JsonNode::asText)
          .doesNotContain("speedLimit");
      station.command("config", "set", "speedLimit.limit=25").lines();
      station.command("bundle", "promote", "org.example.speedlimit").lines();
      assertThat(station.status().get("stages"))
          .extracting(JsonNode::asText)
          .contains("speedLimit");
    }
  }

  private Path build() throws IOException {
    Path example = Wayguard.PROJECT.resolve("examples/speed-limit-check");
    Path copy = folder.resolve("my-check");
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file :
          files.filter(path -> !example.relativize(path).startsWith("target")).toList()) {
        Files.copy(file, copy.resolve(example.relativize(file).toString()));
      }
    }
    Path api = Files.copy(Wayguard.ROOT.resolve("bundles/api.jar"), folder.resolve("api.jar"));
    ProcessBuilder maven =
        new ProcessBuilder(
            System.getProperty("maven.home") + "/bin/mvn",
            "--batch-mode",
            "--quiet",
            "package",
            "-Dwayguard.api=" + api,
            "-Dmaven.repo.local=" + System.getProperty("localRepository"));
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Run.of(maven.directory(copy.toFile()), new byte[0]).lines();
    return copy.resolve("target/speed-limit-check.jar");
  }
}
