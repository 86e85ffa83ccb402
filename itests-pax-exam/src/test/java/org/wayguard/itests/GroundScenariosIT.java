package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wayguard.testsupport.Run;

/** The real traffic control, brake and surroundings stop a simulated car. */
class GroundScenariosIT {
  /** What must have stopped the car, where it is not an object. */
  private static final Map<String, String> REASONS =
      Map.of("leaving-lane", "outside-lane", "wrong-way", "outside-lane");

  private static final List<String> HARMLESS = List.of("steady-leader", "oncoming-traffic");

  @Test
  void eachDangerIsStoppedAndHarmlessTrafficIsNot() {
    List<JsonNode> drives = Wayguard.rows("simulate", "proving-ground", "--speed", 22.22);

    assertThat(drives).hasSize(10).allSatisfy(GroundScenariosIT::endsWell);
  }

  @Test
  void theTestPlanIsTrackedAndStoppedFromRawDataAt80KilometresAnHour() {
    List<JsonNode> drives = Wayguard.rows("simulate", "test-plan", "--speed", 22.22);

    assertThat(drives).hasSize(9).allSatisfy(GroundScenariosIT::endsWell);
    assertThat(drives)
        .allSatisfy(drive -> assertThat(drive.get("trackedBefore").asDouble()).isGreaterThan(3));
  }

  @Test
  void aUsersSettingWinsAndAMissingOutcomeFails() {
    Run run =
        Wayguard.run(
            "simulate",
            "oncoming-traffic",
            "--speed",
            15,
            "--format",
            "jsonl",
            "--set",
            "vehicle~ego.corridor=false");

    assertThat(run.status()).isOne();
    assertThat(run.err().lines())
        .containsExactly("wayguard: 1 of 1 drives did not end as expected");
    assertThat(Wayguard.json(run.out()).get("outcome").asText()).isEqualTo("needless-stop");
  }

  private static void endsWell(JsonNode drive) {
    String scenario = drive.get("scenario").asText();
    boolean harmless = HARMLESS.contains(scenario);
    assertThat(drive.get("outcome").asText()).isEqualTo(harmless ? "drove-on" : "stopped");
    assertThat(drive.get("unsupervised").asText()).isEqualTo(harmless ? "drove-on" : "contact");
    assertThat(drive.get("leastGap").asDouble()).isPositive();
    assertThat(drive.get("fallback").asBoolean()).isFalse();
    assertThat(drive.get("reasons").isEmpty()).isEqualTo(harmless);
    assertThat(drive.get("reasons"))
        .allSatisfy(
            reason ->
                assertThat(reason.asText())
                    .matches(REASONS.getOrDefault(scenario, "object-in-.*")));
  }
}
