package org.wayguard.brakeactuator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.application.Handover;
import org.wayguard.api.ground.DrivingMode;

/** Swaps, rollbacks and restarts. */
class SuccessionTest {
  @TempDir Path folder;

  @Test
  void swapsOnlyAtStandstillAndKeepsTheLatchAndTheMode() throws Exception {
    Bench bench = new Bench(folder, Map.of());
    bench.brake.changeMode(DrivingMode.REMOTE);
    bench.drive(1.5);
    assertThat(bench.brake.refusesSwap().orElseThrow()).endsWith("moves at 1.5 m/s");
    assertThatThrownBy(() -> bench.brake.changeMode(DrivingMode.MANUAL))
        .hasMessageContaining("only at standstill");
    bench.speed = 0;
    bench.rig.advance(0.1);
    assertThat(bench.brake.refusesSwap()).isEmpty();
    bench.brake.applyBrake();
    Optional<Handover> handover = bench.brake.handOver();
    bench.brake.stop();
    assertThat(bench.vehicle.open).isZero();
    bench.start(handover);
    bench.rig.advance(0.1);
    assertThat(bench.latched()).containsExactly("start", "operator-stop");
    assertThat(bench.drive(1).brake.brakeStatus().mode()).isEqualTo(DrivingMode.REMOTE);
  }

  @Test
  void aRollbackOnTheMoveBrakesAndPassesOverItsOldHandover() throws Exception {
    Bench bench = new Bench(folder, Map.of()).drive(0);
    Optional<Handover> old = bench.brake.handOver();
    bench.brake.changeMode(DrivingMode.MANUAL);
    bench.drive(20).brake.stop();
    assertThat(bench.deceleration()).isEqualTo(1000);
    bench.sent.clear();
    bench.start(old);
    assertThat(bench.edgesIn(1)).isLessThanOrEqualTo(1);
    assertThat(bench.sent).isNotEmpty().allMatch(frame -> frame.data().u8(2) != 0);
    assertThat(bench.brake.brakeStatus().mode()).isEqualTo(DrivingMode.MANUAL);
  }

  @Test
  void afterAPowerCutNoEarlierCommandCountsEvenWithTheClockSetBack() throws Exception {
    Bench before = new Bench(folder, Map.of()).drive(0);
    before.rig.advance(5);
    before.command(false, 100);
    before.rig.advance(0.7);

    // The same clock and the same commands again, for as long as the first run lasted.
    Bench after = new Bench(folder, Map.of());
    after.rig.advance(5.8);
    assertThat(((Map<?, ?>) after.brake.brakeDetails().get("commands")).get("accepted"))
        .isEqualTo(0L);
    assertThat(after.latched()).containsExactly("start", "stop-command");
    after.rig.advance(3.1);
    assertThat(after.drive(0).latched()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"version\":1", "{\"version\":2,\"mode\":\"manual\"}"})
  void anUnreadableFileIsKeptAndTheBrakeApplied(String content) throws Exception {
    Files.writeString(folder.resolve("brake.json"), content);
    assertThat(new Bench(folder, Map.of()).latched()).containsExactly("start");
    assertThat(folder.resolve("brake.json.unreadable")).hasContent(content);
  }
}
