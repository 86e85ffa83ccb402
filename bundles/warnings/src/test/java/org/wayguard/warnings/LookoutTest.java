package org.wayguard.warnings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Judgements;
import org.wayguard.testsupport.Radio;

/** We drive north from the origin at 20 m/s, 100 m above the ellipsoid. */
class LookoutTest {
  private Cockpit cockpit = new Cockpit(Map.of());
  private DoubleFunction<Motion> ego = t -> at(0, 20 * t, 20, 0);

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ahead, 0, 80, 0, 100, -6, 1",
    "ahead and uphill, 0, 150, 0, 109, -6, 1",
    "gently, 0, 80, 0, 100, -3, 0",
    "in the next lane, 3.5, 60, 0, 100, -6, 0",
    "on a parallel road, 15, 150, 0, 100, -6, 0",
    "oncoming, -1, 150, 180, 100, -6, 0",
    "behind, 0, -20, 0, 100, -6, 0",
    "far ahead, 0, 400, 0, 100, -6, 0",
    "on a deck above, 0, 40, 0, 109, -6, 0"
  })
  void aCarThatBrakes(
      String name,
      double east,
      double north,
      double heading,
      double altitude,
      double acceleration,
      int warnings) {
    for (String sign : List.of("stated", "speeds", "denm")) {
      cockpit = new Cockpit(Map.of());
      drive(
          2,
          t -> {
            Motion start = at(east, north, 20 + acceleration * t, heading).withAltitude(altitude);
            Motion motion =
                start.withPosition(
                    start
                        .position()
                        .orElseThrow()
                        .plus(Displacement.along(heading, 20 * t + acceleration * t * t / 2)));
            return sign.equals("denm") && acceleration < -4
                ? denm(t, 99, motion)
                : cam(t, sign.equals("stated") ? motion.withAcceleration(acceleration) : motion);
          });
      assertThat(cockpit.warnings)
          .as(sign)
          .hasSize(warnings)
          .allMatch(row -> row.get("type").equals("emergency-brake"));
    }
  }

  @Test
  void oneBrakingIsOneWarningAcrossMessagesAndASwapAndTheNextIsAnother() {
    drive(
        8,
        t -> {
          Motion motion = at(0, 60 + 20 * t, 20, 0);
          cockpit.swap();
          if (t < 1 || t > 7) {
            cockpit.hear(cam(t, motion).withControls(Set.of(Cam.Control.EMERGENCY_BRAKE)));
          }
          return t == 0.5 ? denm(t, 99, motion) : cam(t, motion);
        });
    assertThat(cockpit.warnings)
        .extracting(row -> row.get("time"))
        .containsExactly(time(0), time(7.1));
    assertThat(cockpit.warnings.get(0))
        .containsEntry("distance", 60.0)
        .containsEntry("station", 7L);
    assertThat(cockpit.warnings.get(0).keySet()).containsExactlyElementsOf(Danger.COLUMNS);
  }

  @Test
  void anEventNeedsTheCauseAndTakesAMissingHeadingFromItsSender() {
    Motion place = Motion.UNKNOWN.withPosition(place(0, 100));
    drive(0, t -> denm(t, 3, place));
    cockpit.hear(cam(0, at(0, 100, 10, 180)));
    cockpit.hear(denm(0.1, 99, place));
    assertThat(cockpit.warnings).isEmpty();
    cockpit.hear(cam(0.2, at(0, 100, 10, 0)));
    cockpit.locate(EgoState.of(time(0.3), ego.apply(0.3)));
    assertThat(cockpit.warnings)
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("source", "denm"));
  }

  @Test
  void brakingRoundABendIsAheadByHeadingsOrByItsPath() {
    drive(0, t -> cam(t, onBend(300, 120).withAcceleration(-6)));
    assertThat(cockpit.warnings).hasSize(1);

    cockpit = new Cockpit(Map.of());
    Cam farRound = cam(0, onBend(100, 120).withAcceleration(-6));
    drive(0, t -> farRound);
    assertThat(cockpit.warnings).isEmpty();
    cockpit.hear(
        farRound.withPath(
            Optional.of(
                IntStream.of(90, 60, 30, 10, -10)
                    .mapToObj(
                        metres ->
                            new PathPoint(
                                onBend(100, metres).position().orElseThrow(),
                                OptionalDouble.empty()))
                    .toList())));
    assertThat(cockpit.warnings).hasSize(1);
  }

  /** We reach the crossing, 120 m north, after 6 s. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "from the right, 270, 6, 100, 1",
    "from the left, 90, 6.5, 100, 1",
    "at a slant, 45, 6, 100, 1",
    "well before us, 270, 3.5, 100, 0",
    "well after us, 270, 8, 100, 0",
    "driving away, 270, -1, 100, 0",
    "on a bridge, 270, 6, 106, 0",
    "oncoming, 178, 6, 100, 0",
    "merging, 10, 6, 100, 0"
  })
  void aCarThatCrosses(String name, double heading, double arrival, double altitude, int warnings) {
    drive(
        7,
        t ->
            cam(
                t,
                Motion.of(
                        place(0, 120).plus(Displacement.along(heading, 15 * (t - arrival))),
                        15,
                        heading)
                    .withAltitude(altitude)));
    assertThat(cockpit.warnings)
        .hasSize(warnings)
        .allSatisfy(
            row -> {
              double left = arrival - Seconds.between(Radio.START, (Instant) row.get("time"));
              assertThat(row).containsEntry("type", "intersection-collision");
              assertThat(((OptionalDouble) row.get("timeToCollision")).orElseThrow())
                  .isCloseTo(left, within(0.02))
                  .isBetween(3.85, 4.0);
            });
  }

  @Test
  void aCarThatSlowsToGiveWayIsNoDanger() {

    drive(
        5, t -> cam(t, at(42.5 - 15 * t + 1.5 * t * t, 60, 15 - 3 * t, 270).withAcceleration(-3)));
    assertThat(cockpit.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3, 0", "6, 1"})
  void twoCarsThatCreepAreLeftAlone(double speed, int warnings) {
    ego = t -> at(0, 3 * t, 3, 0);
    drive(2, t -> cam(t, at(speed * (3 - t), 9, speed, 270)));
    assertThat(cockpit.warnings).hasSize(warnings);
  }

  @Test
  void oncomingTrafficOnABendDoesNotCross() {
    ego = t -> onBend(120, 20 * t);
    drive(
        8,
        t -> {
          Motion opposite = onBend(120, 260 - 20 * t);
          double heading = opposite.heading().orElseThrow();
          return cam(
              t,
              Motion.of(
                  opposite.position().orElseThrow().plus(Displacement.along(heading - 90, 3.5)),
                  20,
                  heading + 180));
        });
    assertThat(cockpit.warnings).isEmpty();
  }

  @Test
  void nothingButActionableMessagesWarnsAndOnlyWhileWeDrive() {
    Cam braking = cam(0, at(0, 25, 20, 0).withAcceleration(-8));
    cockpit.locate(EgoState.of(time(0), ego.apply(0)));
    cockpit.hear(braking, Authentication.UNSIGNED, Finding.approved());
    cockpit.hear(braking, Judgements.trusted(7), Finding.erroneous());
    cockpit.locate(EgoState.of(time(0), at(0, 0, 0, 0)));
    cockpit.hear(braking);
    assertThat(cockpit.warnings).isEmpty();
    cockpit.locate(EgoState.of(time(0), ego.apply(0)));
    assertThat(cockpit.warnings).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"5, 5", "0, 0"})
  void aSenderThatAppearedSuddenlyWaitsOutItsProbation(double probation, double warned) {
    cockpit = new Cockpit(Map.of("probation", probation));
    cockpit.hear(
        cam(0, at(0, 60, 20, 0)),
        Judgements.trusted(7),
        Finding.neutral(new Reason("sudden-appearance", "")));
    drive(6, t -> denm(t, 99, at(0, 60 + 20 * t, 20, 0)));
    assertThat(cockpit.warnings).extracting(row -> row.get("time")).containsExactly(time(warned));
  }

  private void drive(double seconds, DoubleFunction<Message> other) {
    for (int i = 0; i <= seconds * 10; i++) {
      cockpit.locate(EgoState.of(time(i / 10.0), ego.apply(i / 10.0)));
      cockpit.hear(other.apply(i / 10.0));
    }
  }

  /** So many metres along a right-hand bend that leaves the origin to the north. */
  private static Motion onBend(double radius, double metres) {
    double angle = metres / radius;
    return at(radius * (1 - Math.cos(angle)), radius * Math.sin(angle), 20, Math.toDegrees(angle));
  }

  private static Position place(double east, double north) {
    return Radio.ORIGIN.plus(new Displacement(east, north));
  }

  private static Motion at(double east, double north, double speed, double heading) {
    return Motion.of(place(east, north), speed, heading).withAltitude(100);
  }

  private static Instant time(double seconds) {
    return Radio.START.plus(Seconds.toDuration(seconds));
  }

  private static Cam cam(double t, Motion motion) {
    return Cam.of(7, StationType.PASSENGER_CAR, time(t), motion);
  }

  private static Denm denm(double t, int cause, Motion motion) {
    return new Denm(
        7,
        StationType.PASSENGER_CAR,
        new ActionId(7, 1),
        time(t),
        time(t),
        2,
        Optional.empty(),
        Optional.of(new Cause(cause, 1, OptionalInt.empty())),
        motion,
        OptionalDouble.empty(),
        List.of());
  }
}
