package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Run;

/** What {@code simulate} writes, {@code replay} reads. */
class SimulateIT {
  @TempDir Path folder;

  @Test
  void aCaptureReplaysAsTrustedAndHonestFromTheEgosSeat() {
    Path capture = folder.resolve("drive.pcapng");
    Wayguard.run("simulate", "emergency-brake", "--count", 3, "--output", capture).lines();

    Run replay =
        Wayguard.run(
            "replay", capture, "--trust", folder.resolve("drive.trust"), "--format", "jsonl");

    List<JsonNode> rows = replay.lines().stream().map(Wayguard::json).toList();
    assertThat(values(rows, "type")).containsExactlyInAnyOrder("cam", "denm");
    assertThat(values(rows, "certificate")).containsExactly("trusted");
    assertThat(values(rows, "verdict")).contains("approved").doesNotContain("erroneous");
    assertThat(replay.err().lines())
        .as("no caveat about the position or the clock")
        .singleElement()
        .asString()
        .contains("3 separate runs");
  }

  private static Stream<String> values(List<JsonNode> rows, String field) {
    return rows.stream().map(row -> row.get(field).asText()).distinct();
  }
}
