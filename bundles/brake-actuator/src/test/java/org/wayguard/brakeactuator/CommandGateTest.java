package org.wayguard.brakeactuator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Seconds;
import org.wayguard.brakeactuator.CommandGate.Fate;
import org.wayguard.brakeactuator.CommandGate.Order;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.trackmessages.CommandKey;
import org.wayguard.trackmessages.DrivingAllowed;

class CommandGateTest {
  private static final CommandKey KEY = CommandKey.generate();
  private static final Instant START = Instant.parse("2026-05-04T09:00:00Z");
  private static final Order DEAD = new Order(false, Optional.empty(), 100);

  private final SteppedRig rig = new SteppedRig(START, "car", Path.of("unused"));
  private CommandGate gate =
      new CommandGate(Optional.of(KEY), 0.1, 0.1, Instant.EPOCH, rig.clock());

  private DrivingAllowed command(double age, long sequence, boolean allowed, int level) {
    return new DrivingAllowed(
        rig.clock().now().minus(Seconds.toDuration(age)),
        sequence,
        allowed,
        level,
        allowed ? List.of() : List.of("keep-out"),
        Optional.empty());
  }

  private Fate offer(String json, boolean retained) {
    return gate.offer(
        "car",
        new MessageBus.Delivery(
            "topic", Bytes.of(json.getBytes(StandardCharsets.UTF_8)), retained));
  }

  private Fate signed(DrivingAllowed command) {
    return offer(KEY.sign("car", command).toJson(), false);
  }

  private Fate allow(double age, long sequence) {
    return signed(command(age, sequence, true, 0));
  }

  private Order order() {
    return gate.take(rig.clock().monotonicNanos());
  }

  @Test
  void refusesWhatIsNotAuthenticAndCountsIt() {
    DrivingAllowed go = command(0, 1, true, 0);
    String stop = KEY.sign("car", command(0, 1, false, 0)).toJson();
    assertThat(
            List.of(
                offer(go.toJson(), false),
                offer(CommandKey.generate().sign("car", go).toJson(), false),
                offer(KEY.sign("other", go).toJson(), false),
                offer(stop.replace("false", "true"), false)))
        .containsOnly(Fate.FORGED);
    assertThat(offer(KEY.sign("car", go).toJson(), true)).isEqualTo(Fate.RETAINED);
    assertThat(offer("{", false)).isEqualTo(Fate.MALFORMED);
    assertThat(order()).isEqualTo(DEAD);
    assertThat(gate.counts())
        .containsEntry("forged", 4L)
        .containsEntry("retained", 1L)
        .containsEntry("accepted", 0L);
  }

  @Test
  void obeysNothingWithoutAKey() {
    gate = new CommandGate(Optional.empty(), 0.1, 0.1, Instant.EPOCH, rig.clock());
    assertThat(allow(0, 1)).isEqualTo(Fate.FORGED);
    assertThat(offer(command(0, 1, true, 0).toJson(), false)).isEqualTo(Fate.FORGED);
  }

  @Test
  void takesOnlyWhatIsDatedNearOurClock() {
    rig.advance(0.5);
    assertThat(allow(0.100001, 1)).isEqualTo(Fate.LATE);
    assertThat(allow(-0.100001, 1)).isEqualTo(Fate.EARLY);
    assertThat(order()).isEqualTo(DEAD);
    assertThat(allow(0.1, 1)).isEqualTo(Fate.ACCEPTED);
    assertThat(allow(-0.1, 2)).isEqualTo(Fate.ACCEPTED);
  }

  @Test
  void aRepeatOrAStragglerIsNoHeartbeat() {
    assertThat(allow(0, 5)).isEqualTo(Fate.ACCEPTED);
    rig.advance(0.05);
    assertThat(List.of(allow(0.05, 5), allow(0, 5), allow(0.06, 4), allow(0, 4), allow(0.06, 6)))
        .containsOnly(Fate.REPLAYED);
    rig.advance(0.05);
    assertThat(allow(0.1, 5)).isEqualTo(Fate.REPLAYED);
    assertThat(order()).isEqualTo(DEAD);
    assertThat(gate.newest()).isEqualTo(START);
  }

  @Test
  void takesTwoCommandsOfOneMomentAndARestartedSender() {
    assertThat(List.of(allow(0, 5), allow(0, 6))).containsOnly(Fate.ACCEPTED);
    rig.advance(1);
    assertThat(allow(0, 0)).isEqualTo(Fate.ACCEPTED);
    assertThat(order().alive()).isFalse();
    assertThat(order().alive()).isTrue();
  }

  @Test
  void losesNoStopBetweenTwoDecisionsEvenIfItWasOvertaken() {
    allow(0, 2);
    assertThat(signed(command(0.01, 1, false, 100))).isEqualTo(Fate.REPLAYED);
    allow(0, 3);
    assertThat(order()).isEqualTo(new Order(true, Optional.of(List.of("keep-out")), 0));
    assertThat(order()).isEqualTo(new Order(true, Optional.empty(), 0));
  }

  @ParameterizedTest
  @CsvSource({"true,0,false", "true,99,false", "true,100,true", "false,0,true", "false,40,true"})
  void aStopHoldsUntilTheNextCommand(boolean allowed, int level, boolean stop) {
    signed(command(0, 1, allowed, level));
    assertThat(List.of(order(), order()))
        .allMatch(order -> order.stop().isPresent() == stop && order.level() == level);
  }
}
