package org.wayguard.brakeactuator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.api.ground.Health;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.trackmessages.VehicleState;

class ActuatorTest {
  @TempDir Path folder;

  private Bench bench() {
    return new Bench(folder, Map.of());
  }

  private Bench driving() throws BadInputException {
    return bench().drive(20);
  }

  private static void assertBothBrake(Bench bench, String... causes) {
    assertThat(bench.latched()).containsExactlyInAnyOrder(causes);
    assertThat(bench.edgesIn(0.3)).isZero();
    assertThat(bench.deceleration()).isEqualTo(1000);
  }

  @Test
  void isBrakedUntilArmed() throws Exception {
    Bench bench = bench();
    assertBothBrake(bench, "start");
    assertThat(bench.brake.brakeStatus().checklist())
        .containsOnlyKeys("can", "line", "feedback", "heartbeat", "position", "power")
        .doesNotContainValue(false);
    bench.drive(20);
    assertThat(bench.edgesIn(1)).isEqualTo(100);
    assertThat(bench.deceleration()).isZero();
    assertThat(bench.brake.brakeStatus().released()).isTrue();
  }

  @Test
  void laysItsRequestsOutAsTheManualSays() throws Exception {
    // The check value of CRC-8/SAE-J1850, and an example from AUTOSAR's specification of CRC
    // routines.
    assertThat(ProtectedMessage.crc8(Bytes.of("123456789".getBytes(StandardCharsets.US_ASCII))))
        .isEqualTo(0x4b);
    assertThat(ProtectedMessage.crc8(Bytes.fromHex("f20183"))).isEqualTo(0x37);
    Bench bench = bench();
    bench.brake.changeMode(DrivingMode.REMOTE);
    bench.rig.advance(0.2);
    for (int number = 0; number < bench.sent.size(); number++) {
      CanFrame frame = bench.sent.get(number);
      assertThat(frame.id()).isEqualTo(0xa0);
      assertThat(frame.data().u8(0)).isEqualTo(Bench.crc(0xa0, frame.data().toArray()));
      assertThat(frame.data().u8(1)).isEqualTo(0x10 | number % 16);
    }
    assertThat(bench.sent.get(bench.sent.size() - 1).data().slice(2).toHex())
        .isEqualToIgnoringCase("e80331000000");
  }

  @Test
  void aStopCommandBrakesInTheSameInstantAndLatches() throws Exception {
    Bench bench = driving();
    bench.rig.advance(0.001);
    bench.command(false, 40);
    bench.rig.advance(0);
    assertThat(bench.deceleration()).isEqualTo(1000);
    for (; bench.speed > 0; bench.speed -= 1) {
      assertThat(bench.edgesIn(0.2)).isEqualTo(20);
    }
    bench.rig.advance(0.06);
    assertBothBrake(bench, "stop-command");
    assertThat(bench.brake.brakeDetails())
        .containsEntry("controlReasons", List.of("object-in-zone"));
  }

  @Test
  void firesTheFallbackIfTheVehicleDoesNotSlow() throws Exception {
    Bench bench = driving();
    bench.brake.applyBrake();
    assertThat(bench.edgesIn(0.49)).isEqualTo(49);
    bench.rig.advance(0.01);
    assertBothBrake(bench, "operator-stop", "not-slowing");
    assertThatThrownBy(bench.brake::arm).hasMessage("the brake stays applied: moving");
  }

  @Test
  void brakesAfterExactlyOneHundredMillisecondsOfSilence() throws Exception {
    Bench bench = driving();
    bench.heartbeat = false;
    bench.rig.advance(0.0999);
    assertThat(bench.brake.brakeStatus().released()).isTrue();
    bench.rig.advance(0.0001);
    assertThat(bench.deceleration()).isEqualTo(1000);
    assertThat(bench.latched()).containsExactly("heartbeat-lost");
  }

  @Test
  void followsAGradedLevelWithoutLatching() throws Exception {
    Bench bench = driving();
    bench.level = 35;
    assertThat(bench.edgesIn(1)).isEqualTo(100);
    assertThat(bench.deceleration()).isEqualTo(350);
    bench.level = 0;
    bench.rig.advance(0.01);
    assertThat(bench.deceleration()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3600, -0.06, 0.06, 3600})
  void aSteppedClockEndsBraked(double step) throws Exception {
    Bench bench = driving();
    bench.rig.stepClock(step);
    bench.rig.advance(0.005);
    assertThat(bench.deceleration()).isEqualTo(1000);
    assertThat(bench.latched()).containsExactly("clock-stepped");
  }

  @Test
  void aLostPositionBrakesAlsoWhileTheWheelsTellTheSpeed() throws Exception {
    Bench bench = driving();
    bench.rig.show(
        new VehicleSignals(
            OptionalDouble.of(-20),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty()));
    bench.gnss = false;
    bench.rig.advance(0.3);
    assertThat(bench.latched()).containsExactly("position-lost");
    assertThat(bench.brake.brakeStatus().state()).isEqualTo("stopping");
  }

  @Test
  void aMajorFaultBrakesAndSoDoesASilentMonitor() throws Exception {
    Bench bench = bench();
    bench.watching = true;
    assertThatThrownBy(bench.brake::arm).hasMessageContaining("monitor-silent");
    report(bench, Health.Status.MINOR);
    bench.drive(0).rig.advance(2.8);
    assertThat(bench.latched()).isEmpty();
    bench.rig.advance(0.1);
    assertBothBrake(bench, "monitor-silent");
    report(bench, Health.Status.OK);
    bench.drive(0);
    report(bench, Health.Status.MAJOR);
    bench.rig.advance(0.005);
    assertBothBrake(bench, "major-fault");
    bench.health = Optional.empty();
    assertThatThrownBy(bench.brake::arm).hasMessageContaining("major-fault");
  }

  private static void report(Bench bench, Health.Status status) {
    bench.health =
        Optional.of(
            new Health(
                bench.rig.clock().now(), status, Optional.empty(), Map.of(), Optional.empty()));
  }

  @Test
  void aFailingBusFiresTheFallbackAndIsOpenedAgain() throws Exception {
    Bench bench = driving();
    bench.vehicle.broken = true;
    bench.rig.advance(0.015);
    assertThat(bench.edgesIn(0.3)).isZero();
    assertThat(bench.latched()).containsExactly("can-failed");
    assertThatThrownBy(bench.brake::arm).hasMessageContaining("brake.can: the send queue is full");
    bench.vehicle.broken = false;
    bench.speed = 0;
    bench.rig.advance(1.2);
    assertBothBrake(bench, "can-failed");
    assertThat(bench.brake.brakeDetails()).containsEntry("faults", List.of());
    assertThat(bench.drive(1).deceleration()).isZero();
  }

  @Test
  void aFailingLineBrakesOverCan() throws Exception {
    Bench bench = driving();
    bench.lineBroken = true;
    bench.rig.advance(0.015);
    assertBothBrake(bench, "line-failed");
  }

  @ParameterizedTest
  @CsvSource({
    "brake-can,can-failed",
    "brake-line,line-failed",
    "brake-feedback,feedback-lost",
    "brake,stalled"
  })
  void aDutyThatHangsLeavesTheOthersToBrake(String duty, String cause) throws Exception {
    Bench bench = driving();
    bench.hung.add(duty);
    int edges = bench.edgesIn(0.11);
    assertThat(edges).isLessThanOrEqualTo(duty.equals("brake") ? 1 : 10);
    assertThat(bench.edgesIn(0.2)).isZero();
    assertThat(bench.deceleration()).isEqualTo(duty.equals("brake-can") ? 0 : 1000);
    bench.hung.clear();
    bench.rig.advance(0.02);
    assertBothBrake(bench, cause);
  }

  @Test
  void whoeverLooksSharesNoLockWithADecision() throws Exception {
    Bench bench = driving();
    List<Map<String, Object>> seen = new ArrayList<>();
    bench.whileDeciding =
        () ->
            seen.add(
                CompletableFuture.supplyAsync(
                        () ->
                            Fields.of("short", bench.brake.brakeStatus().state())
                                .and(bench.brake.status(Bench.START)))
                    .orTimeout(30, TimeUnit.SECONDS)
                    .join());
    bench.brake.applyBrake();
    assertThat(seen).hasSize(1);
    assertThat(seen.get(0)).containsEntry("short", "released").containsEntry("state", "released");
    assertThat(bench.brake.brakeStatus().state()).isEqualTo("stopping");
  }

  @Test
  void theStatusTellsOfALoopThatStillHangs() throws Exception {
    Bench bench = driving();
    bench.hung.add("brake");
    bench.rig.advance(0.2);
    assertBothBrake(bench, "stalled");
  }

  @Test
  void aDiskThatHangsDelaysNothing() throws Exception {
    Bench bench = driving();
    bench.hung.add("brake-housekeeping");
    bench.command(false, 100);
    bench.rig.advance(0);
    assertThat(bench.deceleration()).isEqualTo(1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"damaged", "stuck", "short", "unready"})
  void badFeedbackIsNone(String kind) throws Exception {
    Bench bench = driving();
    AtomicReference<byte[]> first = new AtomicReference<>();
    bench.flags = kind.equals("unready") ? 0x20 : 0x30;
    bench.feedback =
        data -> {
          data[7] = (byte) (kind.equals("damaged") ? 1 : 0);
          first.compareAndSet(null, data);
          return kind.equals("stuck")
              ? first.get()
              : Arrays.copyOf(data, kind.equals("short") ? 0 : 8);
        };
    bench.rig.advance(0.14);
    assertBothBrake(bench, "feedback-lost");
  }

  @Test
  void lossOfPowerBrakesFromEitherSource() throws Exception {
    Bench bench = new Bench(folder, Map.of("powerLine", "ups")).drive(0);
    bench.flags = 0x10;
    bench.rig.advance(0.04);
    assertBothBrake(bench, "power-lost");
    bench.flags = 0x30;
    bench.rig.advance(0.04);
    bench.drive(20).inputs.put("ups", false);
    bench.rig.advance(0.015);
    assertBothBrake(bench, "power-lost");
  }

  @Test
  void theFallbackMustShowThatItAppliesAndReleases() throws Exception {
    Bench bench = new Bench(folder, Map.of("appliedLine", "spring"));
    bench.inputs.put("spring", false);
    bench.rig.advance(0.02);
    assertThatThrownBy(bench.brake::arm).hasMessageContaining("line-failed");
    bench.inputs.put("spring", true);
    bench.rig.advance(0.02);
    bench.drive(0).rig.advance(2);
    assertBothBrake(bench, "line-failed");
    bench.drive(0).inputs.put("spring", false);
    assertThat(bench.edgesIn(3)).isEqualTo(300);
  }

  @Test
  void theGatewayPassesAllUntilAStopAndThenHoldsAccelerationBack() throws Exception {
    Bench bench =
        new Bench(folder, Map.of("gateway", "can1", "heldBack", new String[] {"343"})).drive(20);
    List<CanFrame> upstream = new ArrayList<>();
    bench.computer.listener = upstream::add;
    CanFrame throttle = new CanFrame(Bench.START, 0x343, false, false, Bytes.fromHex("01"));
    CanFrame other = new CanFrame(Bench.START, 0x343, true, true, Bytes.fromHex("02"));
    CanFrame release = new CanFrame(Bench.START, 0xa0, false, false, Bytes.fromHex("03"));
    for (boolean stop : new boolean[] {false, true}) {
      bench.sent.clear();
      bench.computer.incoming.addAll(List.of(throttle, other, release));
      bench.vehicle.incoming.add(throttle);
      bench.rig.advance(0.001);
      assertThat(bench.sent)
          .filteredOn(frame -> frame.data().length() == 1)
          .isEqualTo(stop ? List.of(other) : List.of(throttle, other));
      bench.brake.applyBrake();
    }
    assertThat(upstream)
        .filteredOn(frame -> frame.id() != 0xa1)
        .containsExactly(throttle, throttle);
    bench.computer.broken = true;
    bench.rig.advance(0.03);
    assertBothBrake(bench, "operator-stop", "gateway-failed");
  }

  @Test
  void publishesItsStateWithTheHeadingOfItsFront() throws Exception {
    Bench bench = new Bench(folder, Map.of("parkedHeading", 45.0));
    bench.gnss = false;
    bench.brake.changeMode(DrivingMode.MANUAL);
    bench.rig.advance(0.01);
    List<Bytes> heard = new ArrayList<>();
    bench
        .rig
        .bus()
        .subscribe("wayguard/track/vehicle/car/state", message -> heard.add(message.payload()));
    Motion still = Motion.UNKNOWN.withPosition(new Position(57, 12)).withSpeed(0);
    for (Motion motion :
        List.of(
            still.withSpeed(2).withHeading(270).withReversing(true),
            still,
            still.withSpeed(5),
            Motion.UNKNOWN)) {
      bench.brake.located(EgoState.of(bench.rig.clock().now(), motion));
    }
    bench.rig.advance(0.01);
    assertThat(heard).hasSize(2);
    assertThat(VehicleState.parse(heard.get(0)))
        .extracting(VehicleState::speed, VehicleState::heading, VehicleState::mode)
        .containsExactly(-2.0, 90.0, DrivingMode.MANUAL);
    assertThat(VehicleState.parse(heard.get(1)).heading()).isEqualTo(45);
  }

  @Test
  void touchesNothingUntilItIsConfiguredAndBrakesAtAnyChange() throws Exception {
    Bench bench = new Bench(folder, Map.of("key", "", "can", "", "line", ""));
    List<MessageBus.Delivery> heard = new ArrayList<>();
    bench.rig.bus().subscribe("wayguard/track/vehicle/+/state", heard::add);
    bench.rig.advance(1);
    assertThat(heard).isEmpty();
    assertThat(bench.sent).isEmpty();
    assertThat(folder).isEmptyDirectory();
    assertThat(bench.brake.status(Bench.START)).isEmpty();
    assertThatThrownBy(bench.brake::arm).hasMessageContaining("has no brake");

    bench.application.configure(Bench.settings(Map.of()));
    bench.rig.advance(0.3);
    bench.drive(20).application.configure(Bench.settings(Map.of()));
    assertThat(bench.edgesIn(0.3)).isEqualTo(30);
    bench.application.configure(Bench.settings(Map.of("maxAge", 0.2)));
    bench.rig.advance(0.02);
    assertBothBrake(bench, "settings-changed");
  }
}
