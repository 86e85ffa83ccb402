package org.wayguard.trustsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.message.Cam;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.testsupport.Judgements;

/** Station 2 drives 30 m ahead of us. */
class LeaderTest {
  private static final double AHEAD = 30 + Road.LENGTH;
  private static final Road ROAD = Road.STRAIGHT;

  private final Bench bench = new Bench();

  private void assertLeader(double from, double to, double least, double most) {
    assertThat(bench.between(from, to))
        .allSatisfy(
            row -> {
              assertThat(row.number("mioStation")).as("%s", row).isEqualTo(2);
              assertThat(row.number("mio")).as("%s", row).isBetween(least, most);
            });
  }

  private void followHonestly(double from, double to) {
    Road.drive(
        from,
        to,
        t -> {
          bench.hear(ROAD.cam(2, t, AHEAD, 0));
          bench.locate(ROAD.ego(t, 30));
        });
  }

  @Test
  void anHonestLeaderIsTrustedFromTheFirstRowAndItsDistanceIsFused() {
    followHonestly(0, 10);
    assertLeader(0, 10, 0.85, 1);
    assertThat(bench.last().number("figures.distance")).isCloseTo(30, within(0.01));
    assertThat(bench.last().at("figures.distanceSource")).hasValue(DistanceModel.Source.FUSED);
  }

  @Test
  void aReportThatIsLateButDatedIsMovedOn() {
    Road.drive(
        0,
        10,
        t -> {
          bench.hear(
              Judgements.of(
                  Road.time(t),
                  ROAD.cam(2, t - 0.6, AHEAD, 0),
                  Authentication.UNSIGNED,
                  Finding.approved()));
          bench.locate(ROAD.ego(t, 30));
        });
    assertThat(bench.last().number("figures.reportedRange")).isCloseTo(30, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"8, 0", "-8, 0", "0, 9", "70, 0", "-70, 0"})
  void aLeaderThatDriftsOffStaysTheMioAndTheRadarAloneGivesTheDistance(
      double along, double across) {
    Road.drive(
        0,
        80,
        t -> {
          double share = Scale.between(t, 70, 5);
          bench.hear(ROAD.cam(2, t, AHEAD + along * share, across * share));
          bench.hear(ROAD.cam(3, t, 2 * AHEAD, 0));
          bench.locate(ROAD.ego(t, 30));
        });
    assertLeader(0, 80, 0, 1);
    assertLeader(72, 80, 0.45, 0.65);
    assertThat(bench.last().at("figures.distanceSource")).hasValue(DistanceModel.Source.RADAR);
    assertThat(bench.last().number("figures.distance")).isCloseTo(30, within(0.01));
    assertThat(bench.last().number("headway"))
        .isGreaterThan(bench.rows.get(40).number("headway") + 0.15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 150})
  void aLeaderThatIsOffFromTheStartCannotBuySlackOrHideInACurve(double radius) {
    Road road = new Road(-100, radius);
    Road.drive(
        0,
        15,
        t -> {
          bench.hear(
              Road.cam(
                  2, t, road.motion(t, AHEAD + 8, 0).withConfidence(Confidence.ofPosition(7))));
          bench.locate(road.ego(t, 30));
        });
    assertLeader(1, 15, 0, 0.65);
  }

  @ParameterizedTest
  @CsvSource({
    "true, 0.1, 5",
    "true, 2, 5",
    "true, 8, 5",
    "true, 1, 0",
    "false, 0.1, 5",
    "false, 2, 5",
    "false, 8, 5"
  })
  void aLeaderThatJumpsStaysTheMioWithLowTrust(boolean radar, double period, double onset) {
    Road.drive(
        0,
        40,
        t -> {
          bench.hear(
              ROAD.cam(
                  2,
                  t,
                  AHEAD
                      + (t < onset
                          ? 0
                          : Math.round(t * 10) / Math.round(period * 10) % 2 == 0 ? -80 : 80),
                  0));
          bench.locate(radar ? ROAD.ego(t, 30) : ROAD.ego(t));
        });
    assertLeader(onset + 2, 40, 0, 0.5);
  }

  @Test
  void verdictsLowerTrustButOneFalseAlarmDoesNot() {
    Road.drive(
        0,
        50,
        t -> {
          bench.hear(
              ROAD.cam(2, t, AHEAD, 0),
              t == 5 || (t >= 10 && t < 20)
                  ? Finding.erroneous(new Reason("too-fast", ""))
                  : Finding.approved());
          bench.locate(ROAD.ego(t, 30));
        });
    assertLeader(0, 10, 0.85, 1);
    assertLeader(12, 20, 0, 0.3);
    assertLeader(30, 50, 0.85, 1);
  }

  @Test
  void copiesAndBadSignaturesMoveNothing() {
    Road.drive(
        0,
        5,
        t -> {
          followHonestly(t, t + 0.1);
          Cam wild = ROAD.cam(2, t + 0.05, 200, 0);
          Finding finding = Finding.erroneous(new Reason("replayed", ""));
          bench.hear(wild, finding.asCopy());
          bench.hear(
              Judgements.of(
                  Road.time(t),
                  wild,
                  Judgements.signed(9, SignatureStatus.INVALID, CertificateStatus.TRUSTED),
                  finding));
        });
    assertLeader(0, 5, 0.85, 1);
  }

  /** In the curve the radar sees nothing, a guard rail, or the car in the next lane. */
  @ParameterizedTest
  @CsvSource({"60, 0", "60, 14", "150, 0", "150, 20", "150, 45", "400, 45"})
  void aCurveIsNotHeldAgainstTheLeader(double radius, double echo) {
    Road road = new Road(200, radius);
    Road.drive(
        0,
        18,
        t -> {
          bench.hear(road.cam(2, t, AHEAD, 0));
          bench.hear(road.cam(3, t, 45 + Road.LENGTH, -3.5));
          bench.locate(t < 10 ? road.ego(t, 30) : echo > 0 ? road.ego(t, echo) : road.ego(t));
        });
    assertLeader(0, 18, 0.8, 1);
    assertThat(bench.last().at("figures.distanceSource")).hasValue(DistanceModel.Source.POSITIONS);
    assertThat(bench.last().number("figures.distance")).isCloseTo(30, within(0.6));
    assertThat(bench.last().number("neighbours.frontRight.station")).isEqualTo(3);
  }

  @Test
  void aRadarThatSeesNothingCountsOnlyAgainstOneThatItNeverSaw() {
    Finding unseen = Finding.erroneous(new Reason("radar-unseen", ""));
    followHonestly(0, 5);
    Road.drive(
        5,
        15,
        t -> {
          bench.hear(ROAD.cam(2, t, AHEAD, 0), unseen);
          bench.hear(ROAD.cam(3, t, AHEAD, 3.5), unseen);
          bench.locate(ROAD.ego(t));
        });
    assertLeader(0, 15, 0.85, 1);
    assertThat(bench.last().number("neighbours.frontLeft.trust")).isLessThan(0.3);
  }

  @Test
  void aRadarThatCatchesTheCarBeyondHasOnlyLostItsTarget() {
    Road.drive(
        0,
        20,
        t -> {
          bench.hear(ROAD.cam(2, t, AHEAD, 0));
          bench.hear(ROAD.cam(3, t, 70 + Road.LENGTH, 0));
          bench.locate(ROAD.ego(t, t < 10 ? 30 : 70));
        });
    assertLeader(0, 20, 0.85, 1);
  }

  /** Both receivers drift away inside, the leader's first, and snap back at the exit. */
  @ParameterizedTest
  @ValueSource(doubles = {30, 0})
  void aTunnelLowersTheEnvironmentAndNotTheLeader(double dop) {
    Road.drive(
        0,
        50,
        t -> {
          double inside = t >= 10 && t < 30 ? t - 10 : 0;
          double theirs = t >= 8.3 && t < 28.3 ? t - 8.3 : 0;
          bench.hear(
              Road.cam(
                  2,
                  t,
                  ROAD.motion(t, AHEAD + theirs, theirs)
                      .withConfidence(Confidence.ofPosition(theirs > 0 ? 40 : 1))),
              t >= 12 && t < 40
                  ? Finding.erroneous(new Reason(t < 29 ? "deviation" : "suspect", ""))
                  : Finding.approved());
          bench.locate(Road.ego(t, ROAD.motion(t, -inside, -inside), inside > 0 ? dop : 1, 30));
        });
    assertLeader(0, 50, 0.8, 1);
    Bench.Row inside = bench.between(25, 26).get(0);
    assertThat(inside.at("environment")).isEqualTo(dop > 0 ? Optional.of(0.0) : Optional.empty());
    assertThat(inside.at("figures.distanceSource")).hasValue(DistanceModel.Source.RADAR);
  }

  /**
   * It states no confidence, and its positions scatter from {@code onset} on. We enter at second
   * 20.
   */
  @ParameterizedTest
  @CsvSource({"18.3, 0.85, 1", "5, 0, 0.3"})
  void aTunnelExcusesWhatBeganJustBeforeItAndNothingOlder(double onset, double least, double most) {
    Random random = new Random(2);
    Road.drive(
        0,
        40,
        t -> {
          bench.hear(
              ROAD.cam(2, t, AHEAD + (t >= onset && t < 28.3 ? 15 * random.nextGaussian() : 0), 0));
          bench.locate(Road.ego(t, ROAD.motion(t, 0, 0), t >= 20 && t < 30 ? 30 : 1, 30));
        });
    assertLeader(20.2, 34, least, most);
  }

  @Test
  void aLeaderThatLeavesTheLaneGivesWayToTheNextWhichHasToProveItself() {
    Road.drive(
        0,
        25,
        t -> {
          double left = 3.5 * Scale.between(t, 14, 10);
          bench.hear(ROAD.cam(2, t, AHEAD, left));
          bench.hear(ROAD.cam(3, t, 70 + Road.LENGTH, 0));
          bench.locate(ROAD.ego(t, left < 1.8 ? 30 : 70));
        });
    assertThat(
            bench.rows.stream()
                .filter(row -> row.number("mioStation") == 3)
                .findFirst()
                .orElseThrow()
                .number("mio"))
        .isBetween(0.5, 0.7);
    assertThat(bench.last().number("mioStation")).isEqualTo(3);
    assertThat(bench.last().number("mio")).isGreaterThan(0.85);
    assertThat(bench.last().number("neighbours.frontLeft.station")).isEqualTo(2);
  }

  @Test
  void theCarBeyondASilentLeaderIsNotBlamed() {
    Road.drive(
        0,
        60,
        t -> {
          if (t < 10) {
            bench.hear(ROAD.cam(2, t, AHEAD, 0));
          }
          bench.hear(ROAD.cam(3, t, 60, 0));
          bench.locate(ROAD.ego(t, 30));
        });
    assertThat(bench.between(14, 60))
        .allSatisfy(
            row -> {
              assertThat(row.at("mioStation")).isEmpty();
              assertThat(row.notes()).contains("not heard");
            });
  }

  @Test
  void aNewPseudonymTakesOver() {
    followHonestly(0, 10);
    Road.drive(
        10,
        20,
        t -> {
          bench.hear(ROAD.cam(9, t, AHEAD, 0));
          bench.locate(ROAD.ego(t, 30));
        });
    assertThat(bench.between(11.3, 20)).allMatch(row -> row.number("mioStation") == 9);
  }
}
