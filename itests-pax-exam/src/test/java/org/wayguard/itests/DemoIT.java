package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayguard.testsupport.Run;

/** The demo in simulated time. */
class DemoIT {
  @Test
  void theStoryShowsEveryChapterAndNoOtherStop() {
    ProcessBuilder demo = Wayguard.command("demo", "--headless", "--format", "jsonl");
    demo.environment().merge("WAYGUARD_OPTS", " " + Wayguard.JRE, String::concat);
    List<JsonNode> rows = Run.of(demo, new byte[0]).lines().stream().map(Wayguard::json).toList();

    assertThat(rows)
        .extracting(row -> row.get("chapter").asText() + " " + row.get("outcome").asText())
        .containsExactly(
            "honest-traffic seen",
            "overtake seen",
            "ghost seen",
            "swap seen",
            "bad-leader seen",
            "pedestrian seen",
            "damper seen");
    assertThat(rows.get(2).get("text").asText()).contains("radar-unseen");
    assertThat(rows.get(6).get("text").asText()).contains("mount_fl");
  }

  @Test
  void aNamedScenarioMissesItsOutcomeWithoutTheStagesThatFindIt() {
    assertThat(Wayguard.rows("demo", "ghost-brake", "--headless"))
        .filteredOn(row -> row.get("text").asText().startsWith("Lying"))
        .extracting(row -> row.get("outcome").asText())
        .containsExactly("seen");

    Run blind =
        Wayguard.run(
            "demo", "ghost-brake", "--headless", "--set", "station.stagesOff=margin,radar,denm");

    assertThat(blind.status()).isEqualTo(1);
    assertThat(blind.out()).contains("MISSING Lying vehicle");
  }
}
