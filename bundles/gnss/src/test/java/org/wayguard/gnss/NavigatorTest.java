package org.wayguard.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

class NavigatorTest {
  private static final Position START = new Position(48.5, 11.25);

  private final ManualClock clock = new ManualClock();
  private final Navigator navigator = new Navigator(clock, false);
  private final Protocol nmea =
      Protocol.nmea(
          fault -> {
            throw new AssertionError(fault);
          });
  private GnssSettings settings = Defaults.of(GnssSettings.class);

  @Test
  void aFixIsCarriedForwardFromItsOwnTimeAndThenGivenUp() {
    clock.advance(0.3);
    navigator.accept(Fix.of(Motion.of(START, 20, 90)).at(Radio.START), settings);
    clock.advance(0.2);
    assertThat(locate().orElseThrow().time()).isEqualTo(clock.now());
    assertAt(10, 0, VehicleSignals.NONE);
    assertThat(navigator.status()).containsEntry("clockAgrees", Optional.of(true));
    clock.advance(1.25);
    assertAt(35, 0, VehicleSignals.NONE);
    clock.advance(0.1);
    assertThat(locate()).isEmpty();
  }

  @Test
  void aClockThatDisagreesIsReportedAndOursIsUsed() {
    navigator.accept(Fix.of(Motion.of(START, 20, 0)).at(Radio.START.minusSeconds(18)), settings);
    assertAt(0, 0, VehicleSignals.NONE);
    assertThat(navigator.status())
        .containsEntry("clockOffset", OptionalDouble.of(-18))
        .containsEntry("clockAgrees", Optional.of(false));
    clock.step(Duration.ofHours(-1));
    clock.advance(0.5);
    assertAt(0, 10, VehicleSignals.NONE);
  }

  @Test
  void aVoidFixEndsTheStatesAtOnce() {
    hear(Nmea.rmc("090000", 10));
    assertThat(locate()).isPresent();
    hear(Nmea.sentence("GPRMC,,V,,,,,,,,,,N"));
    assertThat(locate()).isEmpty();
  }

  @Test
  void aReceiverThatRepeatsOneInstantHasNoFix() {
    hear(Nmea.rmc("090000", 10));
    clock.advance(2);
    hear(Nmea.rmc("090000", 10), Nmea.vtg(10));
    assertThat(locate()).isEmpty();
  }

  @Test
  void theYawRateBendsThePathIntoACircle() {
    navigator.accept(Fix.of(Motion.of(START, 9, 0)), settings);
    VehicleSignals left = signals(10, Math.toDegrees(0.5));
    for (int i = 0; i < 20; i++) {
      clock.advance(0.05);
      navigator.locate(left, settings);
    }
    assertAt(-20 * (1 - Math.cos(0.5)), 20 * Math.sin(0.5), left);
    EgoState ego = navigator.locate(left, settings).orElseThrow();
    assertThat(ego.motion().heading().orElseThrow())
        .isCloseTo(360 - Math.toDegrees(0.5), within(1e-6));
    assertThat(ego.motion().acceleration()).hasValue(-1);
    assertThat(ego.radar()).isEqualTo(left.radar());
  }

  @Test
  void theAntennaOffsetLeadsToTheFrontAlsoAtRestAndInReverse() {
    settings = Defaults.of(GnssSettings.class, Map.of("antennaBehind", 3.0, "antennaLeft", 0.5));
    navigator.accept(Fix.of(Motion.of(START, 5, 90)), settings);
    assertAt(3, -0.5, VehicleSignals.NONE);
    navigator.accept(Fix.of(Motion.of(START, 0.1, 217)), settings);
    assertAt(3, -0.5, VehicleSignals.NONE);
    navigator.accept(Fix.of(Motion.of(START, 2, 270)), settings);
    clock.advance(1);
    assertAt(1, -0.5, signals(-2, 0));
  }

  @Test
  void positionsAloneGiveSpeedAndHeading() {
    for (int i = 0; i <= 5; i++) {
      clock.advance(0.1);
      navigator.accept(
          Fix.of(Motion.UNKNOWN.withPosition(START.plus(Displacement.along(30, 1.5 * i))))
              .at(clock.now()),
          settings);
    }
    Motion motion = locate().orElseThrow().motion();
    assertThat(motion.speed().orElseThrow()).isCloseTo(15, within(0.01));
    assertThat(motion.heading().orElseThrow()).isCloseTo(30, within(0.01));
  }

  @Test
  void confidenceComesFromHdopUntilThereIsAGst() {
    hear(Nmea.rmc("090000", 10), Nmea.gga("090000", 1.5), Nmea.gsa(1.5, 2));
    assertThat(error()).isEqualTo(ErrorEllipse.circle(6));
    hear(Nmea.sentence("GNGST,090000,1,,,,0.5,1.0,2"));
    assertThat(error().semiMajor()).isCloseTo(Math.sqrt(-2 * Math.log(0.05)), within(1e-3));
    assertThat(error().orientation()).isEqualTo(90);
  }

  @Test
  void theFirstSentenceOfAnEpochBorrowsTheRestFromTheLast() {
    hear(Nmea.gga("090000", 1), Nmea.rmc("090000", 10), Nmea.gsa(1, 2));
    clock.advance(1);
    hear(Nmea.gga("090001", 1));
    assertAt(0, 0, VehicleSignals.NONE);
    assertThat(locate().orElseThrow().motion().speed().orElseThrow())
        .isCloseTo(5.144, within(1e-3));
    assertThat(locate().orElseThrow().vdop()).hasValue(2);
  }

  private void hear(String... lines) {
    Stream.of(lines)
        .forEach(line -> nmea.read(line).ifPresent(fix -> navigator.accept(fix, settings)));
  }

  private Optional<EgoState> locate() {
    return navigator.locate(VehicleSignals.NONE, settings);
  }

  private ErrorEllipse error() {
    return locate().orElseThrow().motion().confidence().position().orElseThrow();
  }

  private static VehicleSignals signals(double speed, double yawRate) {
    return new VehicleSignals(
        OptionalDouble.of(speed),
        OptionalDouble.of(-1),
        OptionalDouble.of(yawRate),
        Optional.of(List.of()));
  }

  private void assertAt(double east, double north, VehicleSignals bus) {
    Displacement step =
        START.to(navigator.locate(bus, settings).orElseThrow().motion().position().orElseThrow());
    assertThat(new double[] {step.east(), step.north()})
        .containsExactly(new double[] {east, north}, within(0.01));
  }
}
