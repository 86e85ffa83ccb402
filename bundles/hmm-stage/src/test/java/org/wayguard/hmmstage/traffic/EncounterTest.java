package org.wayguard.hmmstage.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

class EncounterTest {
  private static final Position CENTRE = new Position(48, 11);
  private static final double RADIUS = 400;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.25, 0.5, 1})
  void neitherABendNorTheRateOfCamsChangesTheObservations(double step) {
    Trail fast = trail(step, 0, t -> 25 * t);
    Trail slow = trail(step, 0, t -> 60 + 20 * t);
    double[][] observations = Encounter.of(fast, List.of(slow)).orElseThrow().observations();
    assertThat(observations.length).isEqualTo(12);
    for (int i = 0; i < 12; i++) {
      assertThat(observations[i])
          .containsExactly(new double[] {60 - 5 * (2.25 + i / 4.0), 0, 5, 0, 1}, within(0.05));
    }
  }

  @Test
  void thePartnerIsTheVehicleAheadAndNotTheOneAlongside() {
    Trail own = trail(0.2, 0, t -> 20 * t);
    Trail behind = trail(0.2, 0, t -> 20 * t - 15);
    Trail alongside = trail(0.2, 3.5, t -> 20 * t + 2);
    Trail ahead = trail(0.2, 0, t -> 20 * t + 45);
    assertThat(
            Encounter.of(own, List.of(behind, alongside, ahead)).orElseThrow().latest(Encounter.DX))
        .isCloseTo(45, within(0.1));
    assertThat(Encounter.of(own, List.of(behind)).orElseThrow().latest(Encounter.DX))
        .isCloseTo(-15, within(0.1));
  }

  @Test
  void itsOwnPastAndFarVehiclesAreNoPartners() {
    Trail own = trail(0.2, 0, t -> 20 * t);
    assertThat(
            Encounter.of(
                own, List.of(own, trail(0.2, 0, t -> 20 * t + 130), trail(0.2, 7, t -> 20 * t))))
        .isEmpty();
  }

  /** Another vehicle is so far to the side and ahead, and so much faster. */
  @ParameterizedTest
  @CsvSource({
    "3.5, 0, 0, 0, 0.25",
    "-3.5, 0, 0, 0, 0.25",
    "3.5, -45, 15, 0, 0.4",
    "3.5, -45, 0, 0.99, 1",
    "3.5, 45, 15, 0.99, 1",
    "8, 0, 0, 0.95, 1"
  })
  void freeSpaceLooksAtWhereOthersWillBe(
      double aside, double ahead, double faster, double least, double most) {
    Trail other = trail(0.2, aside, t -> 20 * t + ahead + faster * (t - 5));
    Encounter encounter =
        Encounter.of(trail(0.2, 0, t -> 20 * t), List.of(trail(0.2, 0, t -> 20 * t + 30), other))
            .orElseThrow();
    assertThat(encounter.latest(Encounter.FREE_SPACE)).isBetween(least, most);
  }

  /** Five seconds clockwise round a circle, {@code left} of the lane, by the way along it. */
  private static Trail trail(double step, double left, DoubleUnaryOperator way) {
    List<Fix> fixes = new ArrayList<>();
    for (int i = 0; i <= Math.round(5 / step); i++) {
      double t = i * step;
      double bearing = Math.toDegrees(way.applyAsDouble(t) / RADIUS);
      double speed = way.applyAsDouble(t + 0.5) - way.applyAsDouble(t - 0.5);
      fixes.add(
          new Fix(t, CENTRE.plus(Displacement.along(bearing, RADIUS + left)), speed, bearing + 90));
    }
    return Trail.of(fixes, 5).orElseThrow();
  }
}
