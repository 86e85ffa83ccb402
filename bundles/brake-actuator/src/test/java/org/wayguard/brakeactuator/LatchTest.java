package org.wayguard.brakeactuator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.api.ground.DrivingMode.MANUAL;
import static org.wayguard.api.ground.DrivingMode.REMOTE;
import static org.wayguard.api.ground.DrivingMode.SELF_DRIVEN;
import static org.wayguard.brakeactuator.Latch.State.BRAKED;
import static org.wayguard.brakeactuator.Latch.State.RELEASED;
import static org.wayguard.brakeactuator.Latch.State.STOPPING;

import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayguard.brakeactuator.Latch.Light;

class LatchTest {
  private static final long SLOWING = 500;
  private static final Senses STANDING = at(0, 0);
  private static final Senses BLIND = new Senses(0, Set.of(), OptionalDouble.empty(), 0.1, SLOWING);
  private static final Latch DRIVING = Latch.INITIAL.arm(STANDING);

  private static Senses at(long now, double speed, Cause... faults) {
    return new Senses(now, Set.of(faults), OptionalDouble.of(speed), 0.1, SLOWING);
  }

  private static void assertIs(Latch latch, Latch.State state, Cause... causes) {
    assertThat(latch.state()).isEqualTo(state);
    assertThat(latch.causes()).containsExactlyInAnyOrder(causes);
  }

  @Test
  void startsBrakedAndStaysSoUntilArmed() {
    assertIs(Latch.INITIAL.next(STANDING), BRAKED, Cause.START);
    assertIs(DRIVING.next(at(1, 30)), RELEASED);
  }

  @Test
  void armsOnlyAtAKnownStandstill() {
    assertIs(Latch.INITIAL.arm(at(0, 0.1)), RELEASED);
    assertIs(Latch.INITIAL.arm(at(0, 0.11)), BRAKED, Cause.START);
    assertIs(Latch.INITIAL.arm(BLIND), BRAKED, Cause.START);
    assertThat(Latch.INITIAL.obstacles(at(0, 1, Cause.STALLED)))
        .containsOnly(Cause.MOVING, Cause.STALLED);
    assertThat(Latch.INITIAL.obstacles(BLIND)).containsOnly(Cause.SPEED_UNKNOWN);
  }

  @ParameterizedTest
  @EnumSource(Cause.class)
  void anyFaultBarsArmingAndLatches(Cause fault) {
    assertIs(Latch.INITIAL.arm(at(0, 0, fault)), BRAKED, Cause.START);
    assertIs(DRIVING.next(at(0, 0, fault)).next(STANDING), BRAKED, fault);
    assertThat(DRIVING.next(at(0, 20, fault)).next(at(1, 20)).state()).isNotEqualTo(RELEASED);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "CAN_FAILED",
        "FEEDBACK_LOST",
        "GATEWAY_FAILED",
        "LINE_FAILED",
        "POWER_LOST",
        "STALLED",
        "SETTINGS_CHANGED",
        "BAD_SETUP"
      })
  void doubtOfAChannelFiresTheFallbackAtOnce(Cause fault) {
    assertIs(DRIVING.next(at(0, 20, fault)), BRAKED, fault);
    assertIs(
        DRIVING.next(at(0, 20, Cause.STOP_COMMAND)).next(at(1, 19, fault, Cause.HEARTBEAT_LOST)),
        BRAKED,
        Cause.STOP_COMMAND,
        fault);
  }

  @Test
  void aStopThatCannotBeWatchedFiresTheFallback() {
    assertIs(DRIVING.next(BLIND), BRAKED, Cause.SPEED_UNKNOWN);
    assertIs(
        DRIVING.stop(Cause.OPERATOR_STOP, BLIND), BRAKED, Cause.OPERATOR_STOP, Cause.SPEED_UNKNOWN);
  }

  @Test
  void leavesTheStopToCanWhileTheVehicleSlows() {
    Latch latch = DRIVING.next(at(1000, 3, Cause.STOP_COMMAND));
    latch = latch.next(at(1499, 2.5)).next(at(1500, 2)).next(at(1999, 1.1));
    assertIs(latch, STOPPING, Cause.STOP_COMMAND);
    assertIs(latch.next(at(2000, 1.01)), BRAKED, Cause.STOP_COMMAND, Cause.NOT_SLOWING);
    assertIs(latch.next(at(2000, 0.1)), BRAKED, Cause.STOP_COMMAND);
  }

  @Test
  void aSpeedThatSwingsBuysNoTime() {
    Latch latch = DRIVING.next(at(0, 20, Cause.STOP_COMMAND)).next(at(200, 22)).next(at(400, 20));
    assertIs(latch.next(at(500, 20)), BRAKED, Cause.STOP_COMMAND, Cause.NOT_SLOWING);
  }

  @Test
  void anOperatorsStopHoldsInEveryStateAndBuysNoTime() {
    Latch stopping = DRIVING.stop(Cause.OPERATOR_STOP, at(0, 20));
    assertIs(stopping, STOPPING, Cause.OPERATOR_STOP);
    assertIs(
        stopping.stop(Cause.OPERATOR_STOP, at(499, 20)).next(at(500, 20)),
        BRAKED,
        Cause.OPERATOR_STOP,
        Cause.NOT_SLOWING);
    assertIs(
        Latch.INITIAL.stop(Cause.OPERATOR_STOP, at(0, 20)),
        BRAKED,
        Cause.START,
        Cause.OPERATOR_STOP);
  }

  @Test
  void changesTheModeOnlyAtStandstillAndThenBrakes() {
    assertThat(DRIVING.changeMode(REMOTE, at(0, 1))).isEqualTo(DRIVING);
    assertThat(DRIVING.changeMode(REMOTE, BLIND)).isEqualTo(DRIVING);
    assertThat(DRIVING.changeMode(SELF_DRIVEN, STANDING)).isEqualTo(DRIVING);
    Latch remote = DRIVING.changeMode(REMOTE, STANDING);
    assertIs(remote, BRAKED, Cause.MODE_CHANGED);
    assertThat(remote.arm(STANDING).mode()).isEqualTo(REMOTE);
  }

  @Test
  void capsRemoteDrivingAtSevenKilometresAnHour() {
    Latch remote = DRIVING.changeMode(REMOTE, STANDING).arm(STANDING);
    assertIs(remote.next(at(0, 7 / 3.6)), RELEASED);
    assertIs(remote.next(at(0, 7.01 / 3.6)), STOPPING, Cause.TOO_FAST);
  }

  @Test
  void showsWhetherItIsSafeToApproach() {
    assertThat(DRIVING.light(STANDING)).isEqualTo(Light.GREEN);
    assertThat(DRIVING.changeMode(MANUAL, STANDING).arm(STANDING).light(STANDING))
        .isEqualTo(Light.WHITE);
    assertThat(Latch.INITIAL.light(at(0, 1))).isEqualTo(Light.RED);
    assertThat(Latch.INITIAL.light(BLIND)).isEqualTo(Light.RED);
    assertThat(Latch.INITIAL.light(at(0, 0, Cause.POWER_LOST))).isEqualTo(Light.YELLOW);
    assertThat(Latch.INITIAL.light(STANDING)).isEqualTo(Light.BLUE);
  }
}
