package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.network.Route;
import org.wayguard.api.station.MessageType;

class DenServiceTest {
  private final Road road = new Road();
  private final Car car = road.park(0);

  @BeforeEach
  void start() {
    road.clock.advance(0.25);
  }

  private List<Denm> denmsAfter(double seconds) {
    road.clock.advance(seconds);
    return car.sent(MessageType.DENM).stream().map(Aired::denm).toList();
  }

  private static Hazard repeated(double validity, OptionalDouble duration) {
    return new Hazard(
        Car.ROADWORKS, Optional.empty(), validity, 300, OptionalDouble.of(0.5), duration, false);
  }

  @Test
  void anEventIsRepeatedUnchangedWhileItIsValid() throws Exception {
    ActionId action = car.den().trigger(repeated(3, OptionalDouble.empty()));
    List<Denm> denms = denmsAfter(6);
    assertThat(denms).hasSize(6).containsOnly(denms.get(0));
    assertThat(denms.get(0).action()).isEqualTo(action);
    assertThat(action.station()).isEqualTo(car.sent.get(0).cam().station());
    List<Aired> frames = car.sent(MessageType.DENM);
    assertThat(frames)
        .allMatch(frame -> frame.withCertificate() && frame.read().authentication().trusted());
    assertThat(frames)
        .extracting(frame -> ((Route.GeoBroadcast) frame.packet().route()).sequence())
        .doesNotHaveDuplicates();
    assertThat(((Route.GeoBroadcast) frames.get(0).packet().route()).area().a()).isEqualTo(300);
    assertThatThrownBy(() -> car.den().cancel(action)).hasMessageContaining("no active event");
  }

  @Test
  void theRepetitionCanEndBeforeTheEvent() throws Exception {
    car.den().trigger(repeated(30, OptionalDouble.of(1.2)));
    assertThat(denmsAfter(4)).hasSize(3);
    assertThat(car.status("events")).isEqualTo("1");
  }

  @Test
  void eachVersionHasALaterReferenceTimeEvenIfTheClockStepsBack() throws Exception {
    ActionId action = car.den().trigger(Car.once(0, 100));
    road.clock.advance(0.2);
    road.clock.step(Duration.ofSeconds(-1));
    car.den().update(action, Car.once(50, 100));
    road.clock.advance(0.2);
    car.den().cancel(action);
    List<Denm> denms = denmsAfter(15);
    assertThat(denms).hasSize(2 + 10).extracting(Denm::action).containsOnly(action);
    assertThat(denms.stream().map(Denm::referenceTime).distinct().toList()).hasSize(3).isSorted();
    Denm last = denms.get(11);
    assertThat(last.termination()).contains(Denm.Termination.CANCELLATION);
    assertThat(last.cause()).isEmpty();
    assertThat(last.expiry()).isAfterOrEqualTo(denms.get(1).expiry());
    assertThat(car.status("events")).isEqualTo("0");
    assertThatThrownBy(() -> car.den().update(action, Car.once(0, 100)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void onlyATrustedEventOfAnotherCanBeNegated() throws Exception {
    car.set("forward", "none");
    Car other = road.park(100);
    Car stranger = road.park(200).stock(List.of(Road.RADIO.authority(2).issue()));
    road.clock.advance(0.25);
    ActionId action = other.den().trigger(Car.once(0, 300));
    ActionId untrusted = stranger.den().trigger(Car.once(0, 300));
    road.clock.advance(0.5);
    assertThatThrownBy(() -> car.den().negate(untrusted))
        .hasMessageContaining("no trusted station");
    assertThatThrownBy(() -> car.den().cancel(action)).hasMessageContaining("no active event");
    car.den().negate(action);
    Denm negation = denmsAfter(0.2).get(0);
    assertThat(negation.termination()).contains(Denm.Termination.NEGATION);
    assertThat(negation.action()).isEqualTo(action);
    assertThat(negation.station()).isEqualTo(car.sent.get(0).cam().station());
    assertThat(negation.referenceTime())
        .isEqualTo(other.sent(MessageType.DENM).get(0).denm().referenceTime());
    other.den().cancel(action);
    road.clock.advance(0.2);
    assertThatThrownBy(() -> car.den().negate(action)).hasMessageContaining("no trusted station");
  }

  @ParameterizedTest
  @CsvSource({"-8, true, 12", "-8, false, 11", "-3, true, 0", "-3, false, 0"})
  void hardBrakingLightsTheBrakeLight(double acceleration, boolean sensed, int messages) {
    // It brakes for the 15 fixes after the tenth second, of which the first three are the delay.
    // Without a sensor the first change after a steady speed does not yet show how hard.
    car.drive =
        time -> {
          double braking = Math.max(0, Math.min(1.5, time - 10));
          Motion motion = Motion.of(Road.at(25 * time), 25 + acceleration * braking, 0);
          return sensed
              ? motion.withAcceleration(time > 10.05 && time < 11.55 ? acceleration : 0)
              : motion;
        };
    List<Denm> denms = denmsAfter(14);
    assertThat(denms)
        .hasSize(messages)
        .allSatisfy(
            denm -> {
              assertThat(denm.cause()).contains(new Cause(99, 1, OptionalInt.of(1)));
              assertThat(denm.validity()).isEqualTo(2);
              assertThat(denm.action()).isEqualTo(denms.get(0).action());
              assertThat(denm.path()).hasSizeGreaterThan(9);
            });
    assertThat(car.sent(MessageType.DENM)).allMatch(frame -> frame.packet().trafficClass() == 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1})
  void theBrakeLightWorksOnStatesReckonedFromFewerFixes(double interval) {
    car.drive =
        time ->
            Motion.of(
                Road.at(25 * time), 35 - 7 * interval * Math.floor(time / interval + 0.01), 0);
    assertThat(denmsAfter(4))
        .hasSizeGreaterThan(1)
        .extracting(Denm::action)
        .containsOnly(denmsAfter(0).get(0).action());
  }

  @Test
  void oneBadFixOrASlowStopLightsNothing() {
    car.drive = time -> Motion.of(Road.at(20 * time), Math.abs(time - 1) < 0.05 ? 10 : 20, 0);
    assertThat(denmsAfter(2)).isEmpty();
    car.drive = time -> Motion.of(Road.at(45), 4, 0).withAcceleration(time > 3 ? -6 : 0);
    assertThat(denmsAfter(2)).isEmpty();
  }

  @Test
  void aFullTableRefusesAllButTheUrgent() throws Exception {
    for (int i = 0; i < DenBasicService.MAX_EVENTS; i++) {
      car.den().trigger(Car.once(0, 100));
    }
    assertThatThrownBy(() -> car.den().trigger(Car.once(0, 100)))
        .hasMessageContaining("cancel one");
    car.drive = time -> Motion.of(Road.at(0), 20, 0).withAcceleration(-8);
    assertThat(denmsAfter(1)).anyMatch(denm -> denm.cause().orElseThrow().code() == 99);
  }
}
