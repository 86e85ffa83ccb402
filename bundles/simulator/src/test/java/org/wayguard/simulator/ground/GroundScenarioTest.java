package org.wayguard.simulator.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayguard.api.geo.Position;
import org.wayguard.simulator.Road;

/** The scenarios without a station: each is a real test, and each can be passed. */
class GroundScenarioTest {
  private static Stream<Layout> layouts(GroundScenario scenario) {
    return Stream.of(
        scenario.draw(1, OptionalDouble.of(GroundScenario.TOP_SPEED)),
        scenario.draw(2, OptionalDouble.of(GroundScenario.LEAST_SPEED)),
        scenario.draw(3, OptionalDouble.empty()));
  }

  @ParameterizedTest
  @EnumSource
  void withoutSupervisionADangerEndsInContactAtFullSpeed(GroundScenario scenario) {
    assertThat(layouts(scenario))
        .allSatisfy(
            layout -> {
              TestDrive drive = TestDrive.unsupervised(layout);
              assertThat(drive.contact()).isEqualTo(layout.danger().isPresent());
              assertThat(Math.abs(drive.car().speed())).isCloseTo(layout.speed(), within(0.1));
            });
  }

  @ParameterizedTest
  @EnumSource
  void brakingAsTheDangerBeginsAvoidsItAndSoonerIsNeedless(GroundScenario scenario) {
    Layout layout = scenario.draw(4, OptionalDouble.of(GroundScenario.TOP_SPEED));

    assertThat(brakedAt(layout, layout.danger().orElse(Double.POSITIVE_INFINITY)))
        .isEqualTo(Outcome.expected(layout));
    assertThat(brakedAt(layout, 3)).isEqualTo(Outcome.NEEDLESS_STOP);
  }

  private static Outcome brakedAt(Layout layout, double second) {
    TestDrive drive = new TestDrive(layout);
    while (!drive.over()) {
      drive.step(drive.second() >= second ? Car.GRIP : 0);
    }
    return Outcome.of(layout, drive);
  }

  /** A person of 0.5 m whose middle is 1.5 m aside is 0.3 m from a car of 1.9 m. */
  @Test
  void theGapIsBetweenOutlines() {
    Road road = new Road(new Position(57, 12), 33, 0, 3.5, 1);
    Actor person =
        new Actor(
            "person1",
            new Figure("person", 0.3, 0.5, 1.8),
            Route.standing(road, 30, 1.5),
            Actor.Source.NONE);
    Layout layout =
        new Layout(
            road,
            Optional.empty(),
            new Route(road, 0, 1, along -> 0, Sketch.pace(0, 10)),
            10,
            List.of(person),
            List.of(),
            false,
            OptionalDouble.empty(),
            10,
            0);

    assertThat(TestDrive.unsupervised(layout).leastGap()).isCloseTo(0.3, within(1e-6));
  }
}
