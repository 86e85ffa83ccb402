package org.wayguard.trafficcontrol.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Fields;
import org.wayguard.trackmessages.DrivingAllowed;
import org.wayguard.trackmessages.TrackTopic;

/**
 * What traffic control still knows after a restart or a swap. From 10 m/s the car stops in 11.6 m.
 */
class RestartTest {
  @TempDir Path folder;
  private ProvingGround ground;

  @BeforeEach
  void start() {
    ground = new ProvingGround(folder);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -3600, 86_400})
  void aSilentVehicleStaysWhereItWasUntilItIsForgotten(double clockStep) {
    ground.state("truck", 0, 100, 0, 0);
    ground.rig.advance(1.1);
    ground.rig.stepClock(clockStep);
    for (int restarts = 0; restarts < 2; restarts++) {
      ground.restart();
      ground.swap();
      assertThat(driveAt(80)).isEmpty();
      assertThat(driveAt(85)).containsExactly("object-in-zone");
      ground.rig.advance(1.1);
    }
    assertThat(ground.commands("truck"))
        .last()
        .returns(List.of("vehicle-silent"), DrivingAllowed::reasons);
    assertThat(ground.supervisor.forget("truck")).containsExactly("truck");
    ground.restart();
    assertThat(driveAt(85)).isEmpty();
  }

  @Test
  void aVehicleThatWasDrivingMayHaveGoneOnAfterItsStoredState() {
    // Stored at 100 m, and heard last at 119 m, from where it needs 48 m to stand.
    ground.rig.advance(0.99);
    for (int i = 0; i < 10; i++) {
      ground.state("truck", 0, 100 + 2.1 * i, 21, 0);
      ground.rig.advance(0.1);
    }
    ground.restart();
    ground.swap();
    ground.state("car", 0, 175, 0, 0);
    assertThat(ground.reasons("car")).containsExactly("object-in-zone");
    ground.swap();
    assertThat(ground.reasons("car")).containsExactly("object-in-zone");
    ground.state("truck", 0, 150, 0, 0);
    assertThat(ground.reasons("car")).isEmpty();
    assertThat(ground.reasons("truck")).isEmpty();
  }

  @Test
  void theFileTakesNothingFromASuccessor() {
    for (int i = 0; i < 101; i++) {
      driveAt(0);
    }
    ground.rig.advance(0.01);
    ground.swap();
    ground.rig.advance(0.1);
    assertThat(ground.commands("car")).allMatch(DrivingAllowed::allowed);
  }

  @Test
  void aSwapKeepsAStateThatANewSettingWouldCallStale() {
    ground.rig.advance(0.4);
    ground.send(
        TrackTopic.STATE, "truck", ground.moving(0, 12, 0, 0).and("time", ProvingGround.START));
    ground.rig.advance(0);
    ground.set("maxAge", 0.1);
    ground.swap();
    assertThat(driveAt(0)).containsExactly("object-in-zone");
  }

  @Test
  void aMajorFaultHoldsUntilHealthIsKnownOrItIsForgotten() {
    report("car", "major");
    report("gone", "major");
    ground.restart();
    assertThat(driveAt(0)).containsExactly("major-fault");
    assertThat(ground.supervisor.forget("*")).containsExactly("gone");
    report("car", "ok");
    ground.restart();
    assertThat(driveAt(0)).isEmpty();
    assertThat(ground.supervisor.forget("*")).isEmpty();
  }

  @Test
  void readsItsFirstFormat() throws IOException {
    Files.writeString(
        folder.resolve("traffic-roster.json"),
        """
        {"version":1,"reports":[{"topic":"wayguard/track/vehicle/truck/state","arrived":1777885100.02,
         "payload":"{\\"time\\":1777885100,\\"latitude\\":57.7801,\\"longitude\\":12.77,\\"speed\\":0,\\"heading\\":0}"}]}
        """);
    ground.restart();
    assertThat(driveAt(0)).containsExactly("object-in-zone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"version\":1,\"rep",
        "{\"version\":1}",
        "{\"version\":2,\"reports\":[]}",
        "{\"version\":1,\"reports\":[{\"topic\":\"a\",\"arrived\":1,\"payload\":\"{}\"}]}"
      })
  void aDamagedFileIsKeptAndStopsAllUntilAnOperatorResumes(String content) throws IOException {
    Files.writeString(folder.resolve("traffic-roster.json"), content);
    for (int restarts = 0; restarts < 2; restarts++) {
      ground.restart();
      assertThat(driveAt(0)).containsExactly("operator-stop");
    }
    assertThat(folder.resolve("traffic-roster.json.unreadable")).hasContent(content);
    ground.supervisor.resumeTraffic(Optional.empty());
    assertThat(driveAt(0)).isEmpty();
  }

  @Test
  void aFileThatCannotBeWrittenShowsInTheStatusAndStopsNobody() throws IOException {
    Files.createDirectories(folder.resolve("traffic-roster.json/in-the-way"));
    ground.state("truck", 0, 100, 0, 0);
    ground.rig.advance(1.1);
    assertThat(driveAt(0)).isEmpty();
    assertThat(ground.status("fault").toString()).contains("traffic-roster.json cannot be written");
    assertThatThrownBy(() -> ground.supervisor.forget("truck"))
        .hasMessageContaining("after a restart");
  }

  private void report(String vehicle, String status) {
    ground.send(
        TrackTopic.HEALTH,
        vehicle,
        Fields.of("time", ground.rig.clock().now()).and("status", status));
    ground.rig.advance(1.1);
  }

  private List<String> driveAt(double north) {
    ground.state("car", 0, north, 10, 0);
    return ground.reasons("car");
  }
}
