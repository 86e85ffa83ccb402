package org.wayguard.trustsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.message.StationType;
import org.wayguard.api.trust.TrustSystem;
import org.wayguard.testsupport.Judgements;

/** The map of neighbours, and their behaviour. */
class NeighboursTest {
  private static final Road ROAD = Road.STRAIGHT;
  private static final Finding LIE = Finding.erroneous(new Reason("deviation", ""));

  private static Cam inLane(Cam cam, int lane) {
    return new Cam(
        cam.station(),
        cam.stationType(),
        cam.time(),
        cam.motion(),
        cam.length(),
        cam.width(),
        OptionalInt.of(lane),
        Set.of(),
        Optional.empty());
  }

  private static Iclcm iclcm(
      long station, double second, long forward, long backward, boolean safe, Iclcm.Mio mio) {
    OptionalDouble none = OptionalDouble.empty();
    return new Iclcm(
        station,
        Optional.of(Road.time(second)),
        new Iclcm.Control(3, Iclcm.Controller.MANUAL, none, none, none, none, none),
        mio,
        OptionalInt.empty(),
        new Iclcm.Pairing(
            forward > 0 ? OptionalLong.of(forward) : OptionalLong.empty(),
            backward > 0 ? OptionalLong.of(backward) : OptionalLong.empty(),
            true),
        safe ? Set.of(Iclcm.Merge.SAFE_TO_MERGE) : Set.of(),
        new Iclcm.Scenario(1, 0, Iclcm.Intention.STRAIGHT, 0),
        Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 120})
  void theSixPlacesAreFoundOnAStraightAndInACurve(double radius) {
    List<String> places =
        List.of("front", "frontLeft", "frontRight", "back", "backLeft", "backRight");
    Road road = new Road(-100, radius);
    Bench bench = new Bench();
    Road.drive(
        0,
        5,
        t -> {
          for (int i = 0; i < places.size(); i++) {
            double left = new double[] {0, 3.5, -3.5}[i % 3];
            bench.hear(road.cam(10 + i, t, i < 3 ? 40 : -40, left));
            bench.hear(road.cam(20 + i, t, i < 3 ? 70 : -70, left));
          }
          Motion oncoming = road.motion(-t, 200 + 15, 3.5);
          bench.hear(
              Road.cam(
                  30,
                  t,
                  oncoming.withHeading(Angles.heading(oncoming.heading().orElseThrow() + 180))));
          bench.hear(road.cam(31, t, 10, -7));
          bench.locate(road.ego(t));
        });
    for (String place : places) {
      assertThat(bench.last().number("neighbours." + place + ".station"))
          .as(place)
          .isEqualTo(10 + places.indexOf(place));
      assertThat(bench.last().number("neighbours." + place + ".trust")).isGreaterThan(0.8);
    }
  }

  @Test
  void laneNumbersSettleWhatPositionsLeaveOpenAndAWrongOneHidesNobody() {
    Bench bench = new Bench();
    Road.drive(
        0,
        1,
        t -> {
          bench.hear(inLane(ROAD.cam(2, t, 40, 2.4), 1));
          bench.hear(inLane(ROAD.cam(3, t, 20, 1.4), 2));
          bench.hear(inLane(ROAD.cam(4, t, -20, 0), 5));
          bench.locate(ROAD.ego(t).withLane(OptionalInt.of(1)));
        });
    assertThat(bench.last().number("mioStation")).isEqualTo(2);
    assertThat(bench.last().number("neighbours.frontLeft.station")).isEqualTo(3);
    assertThat(bench.last().number("neighbours.back.station")).isEqualTo(4);
  }

  /** Our leader pairs with station 3. At 20 m/s, 12.5 m is a safe gap. */
  @ParameterizedTest
  @CsvSource({"20, false, 1", "20, true, 1", "5, false, 1", "5, true, 0.4", "-40, false, 0"})
  void pairingAndTheGapAtSafeToMergeAreWatched(double gap, boolean safe, double expected) {
    Bench bench = new Bench();
    Road.drive(
        0,
        5,
        t -> {
          bench.hear(ROAD.cam(2, t, 30, 0));
          bench.hear(ROAD.cam(3, t, 30 + gap + Road.LENGTH, 3.5));
          bench.hear(iclcm(2, t, 3, 0, safe && t > 2, Iclcm.Mio.NONE));
          bench.locate(ROAD.ego(t));
        });
    assertThat(bench.last().number("parts.mio.interaction")).isCloseTo(expected, within(0.001));
  }

  @Test
  void theForwardPartnerIsWhoNamesUsAndHearsayIsNoted() {
    Bench bench = new Bench();
    Road.drive(
        0,
        10,
        t -> {
          bench.hear(ROAD.cam(2, t, 50, 0));
          bench.hear(ROAD.cam(3, t, 20, 3.5));
          bench.hear(
              iclcm(
                  2,
                  t,
                  0,
                  0,
                  false,
                  new Iclcm.Mio(
                      OptionalLong.of(t < 5 ? 3 : 8),
                      OptionalDouble.of(25),
                      OptionalDouble.empty(),
                      OptionalDouble.empty())));
          bench.hear(iclcm(3, t, 0, t < 5 ? 0 : 1, false, Iclcm.Mio.NONE));
          bench.locate(ROAD.ego(t));
        });
    assertThat(bench.between(0, 5))
        .allMatch(row -> row.at("forwardPartner").isEmpty() && row.notes().equals("[]"));
    assertThat(bench.last().number("figures.forwardPartnerStation")).isEqualTo(3);
    assertThat(bench.last().number("forwardPartner")).isGreaterThan(0.85);
    assertThat(bench.last().notes()).contains("25 m ahead of station 2");
  }

  @ParameterizedTest
  @CsvSource({"40, 1", "8, 0"})
  void aLeaderShouldKeepClearOfAMisbehavingVehicle(double gap, double expected) {
    Bench bench = new Bench();
    Road.drive(
        0,
        20,
        t -> {
          bench.hear(ROAD.cam(2, t, 30, 0));
          bench.hear(ROAD.cam(3, t, 30 + gap + Road.LENGTH, 0), t < 5 ? Finding.approved() : LIE);
          bench.locate(ROAD.ego(t));
        });
    assertThat(bench.between(0, 5)).allMatch(row -> row.at("parts.mio.reaction").isEmpty());
    assertThat(bench.last().number("parts.mio.reaction")).isCloseTo(expected, within(0.02));
  }

  @Test
  void aTrustedWarningOfIceLowersTheRecommendedSpeed() {
    Bench bench = new Bench(Map.of("speedLimit", 25.0));
    Denm ice =
        Denm.of(
            new ActionId(5, 1),
            StationType.ROAD_SIDE_UNIT,
            Road.START,
            new Cause(6, 5, OptionalInt.empty()),
            ROAD.motion(0, 100, 0));
    bench.hear(ROAD.cam(2, 0, 30, 0));
    bench.hear(ice);
    assertThat(bench.locate(ROAD.ego(0)).number("parts.mio.speed")).isEqualTo(1);
    bench.hear(Judgements.of(Road.START, ice, Judgements.trusted(5), Finding.approved()));
    assertThat(bench.locate(ROAD.ego(0.1)).number("figures.recommendedSpeed")).isEqualTo(12.5);
    assertThat(bench.last().number("parts.mio.speed")).isZero();
  }

  @Test
  void aFloodOfNewcomersDoesNotPushOutTheLeader() {
    Bench bench = new Bench(Map.of("maxVehicles", 5));
    Road.drive(
        0,
        5,
        t -> {
          bench.hear(ROAD.cam(2, t, 30, 0));
          IntStream.range(0, 10)
              .forEach(i -> bench.hear(ROAD.cam(100 + Math.round(t * 100) + i, t, -50, 7)));
          assertThat(bench.locate(ROAD.ego(t)).number("mioStation")).isEqualTo(2);
        });
    assertThat(bench.instance().status(Road.time(5)))
        .containsEntry("vehicles", 5L)
        .doesNotContainEntry("unrated", 0L);
  }

  /** Takes every part of the state through lies, loss, a curve, a tunnel and a merge. */
  private static Bench eventful(Bench bench) {
    Road road = new Road(300, 200);
    Random random = new Random(7);
    Road.drive(
        0,
        30,
        t -> {
          if (random.nextDouble() < 0.7) {
            bench.hear(road.cam(2, t, 30 + t / 3 + random.nextGaussian() / 3, 0));
            bench.hear(iclcm(2, t, 4, 0, t > 9, Iclcm.Mio.NONE));
          }
          bench.hear(
              road.cam(3, t, 55 + ((int) t % 7 == 6 ? 80 : 0), 0),
              t > 12 ? LIE : Finding.approved());
          bench.hear(road.cam(4, t, 45, 3.5));
          bench.hear(iclcm(4, t, 0, 1, false, Iclcm.Mio.NONE));
          bench.locate(
              Road.ego(
                  t,
                  road.motion(t, 0, 0),
                  t > 20 && t < 23 ? 20 : t > 27 ? 0 : 1,
                  26 + random.nextGaussian() / 5));
        });
    bench.locate(Road.ego(31, road.motion(21, 0, 0), 0));
    return bench;
  }

  @Test
  void aSwapAfterEveryRowChangesNothing() {
    Bench swapped = eventful(new Bench().swapping());
    assertThat(swapped.rows).isEqualTo(eventful(new Bench()).rows);
    assertThat(swapped.last().at("figures.recalled")).hasValue(true);
    assertThat(swapped.find(TrustSystem.class).orElseThrow().latest().orElseThrow().total())
        .hasValue(swapped.last().number("total"));
    assertThat(((List<?>) swapped.instance().handOver().orElseThrow().state()).toString())
        .doesNotContain("trustsystem");
  }

  @Test
  void anyInputGivesIndicesFrom0To1() {
    Random random = new Random(3);
    Bench bench = new Bench();
    double[] values = {0, 0, 0.5, 1, 20, 20, 163, 1e6};
    DoubleSupplier any = () -> values[random.nextInt(values.length)];
    double t = 0;
    for (int i = 0; i < 20_000; i++) {
      t +=
          new double[] {0, 0, 0.001, 0.01, 0.1, 0.1, -0.1, 0.3}[random.nextInt(8)]
              + (i % 1000 == 999 ? 20 * random.nextGaussian() : 0);
      Motion motion = Motion.UNKNOWN;
      Position place =
          random.nextInt(50) == 0
              ? new Position(90 - 180 * random.nextInt(2), 180)
              : ROAD.motion(t, random.nextInt(3) * 30, 0).position().orElseThrow();
      motion = random.nextInt(9) > 0 ? motion.withPosition(place) : motion;
      motion =
          random.nextInt(5) > 0
              ? motion.withSpeed(any.getAsDouble()).withHeading(any.getAsDouble() % 360)
              : motion;
      motion =
          random.nextInt(5) == 0
              ? motion
                  .withAcceleration(any.getAsDouble() - 20)
                  .withYawRate(-any.getAsDouble())
                  .withConfidence(Confidence.ofPosition(any.getAsDouble()))
              : motion;
      if (random.nextInt(3) > 0) {
        bench.hear(Road.cam(2 + random.nextInt(3), t, motion));
      } else {
        Bench.Row row = bench.locate(Road.ego(t, motion, any.getAsDouble(), any.getAsDouble()));
        for (String index : List.of("total", "ego", "mio", "environment")) {
          row.at(index)
              .ifPresent(value -> assertThat((Double) value).as("%s", row).isBetween(0.0, 1.0));
        }
        assertThat(row.number("headway")).isBetween(0.8, 4.0);
      }
    }
  }
}
