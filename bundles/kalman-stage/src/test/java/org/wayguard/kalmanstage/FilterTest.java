package org.wayguard.kalmanstage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Observation;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;

class FilterTest {
  private static final Position ORIGIN = new Position(0, 0);

  /**
   * The expected values are from NumPy: the textbook equations in one fixed plane, with Joseph's
   * form for P.
   */
  @Test
  void agreesWithTheTextbookEquations() {
    Filter second =
        Filter.startingAt(claim(0, 0, 0, 20, 60)).corrected(claim(200, 3.9, 1.7, 20.5, 62), 3);
    Claim last = claim(700, 12.6, 6.9, 19, 65);
    Filter third = second.corrected(last, 3);

    assertThat(
            new double[] {
              second.innovation(last).length(),
              ORIGIN.to(third.position()).east(),
              ORIGIN.to(third.position()).north(),
              third.velocity().east(),
              third.velocity().north(),
              third.covariance().a11,
              third.covariance().a12,
              third.covariance().a13,
              third.covariance().a14,
              third.covariance().a34,
              third.covariance().a44
            })
        .containsExactly(
            new double[] {
              0.26278853,
              12.54408165,
              6.59592531,
              17.20923318,
              8.23773143,
              0.49404252,
              0.14170658,
              0.03328979,
              -0.00980115,
              -0.13986596,
              0.54751803
            },
            within(1e-6));
  }

  @Test
  void survivesTheWayThroughAStageState() {
    Filter before = Filter.startingAt(claim(0, 0, 0, 20, 60));
    Claim jump = claim(200, 30, 2, 20, 60);
    Belief.Doubt doubt =
        new Belief.Doubt(before.corrected(jump, 3), new Displacement(26, -1), 12.5, 2);
    Memory memory =
        new Memory(
            new Belief(before, Optional.of(doubt)),
            Optional.of(before),
            0.75,
            Optional.of(new Halt(ORIGIN, 20, 0.25, 0.1, 7)));
    assertThat(Memory.of(memory.toState()))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(memory);
  }

  private static Claim claim(int millis, double east, double north, double speed, double heading) {
    Instant time = Instant.ofEpochMilli(millis);
    Motion motion =
        Motion.of(ORIGIN.plus(new Displacement(east, north)), speed, heading)
            .withConfidence(
                new Confidence(
                    Optional.of(new ErrorEllipse(3, 2, 30)),
                    OptionalDouble.of(1),
                    OptionalDouble.of(5)));
    return Claim.of(Observation.unsigned(time, Cam.of(1, StationType.BUS, time, motion)), 5)
        .orElseThrow();
  }
}
