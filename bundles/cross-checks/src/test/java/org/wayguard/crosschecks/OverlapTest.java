package org.wayguard.crosschecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.crosschecks.Road.at;
import static org.wayguard.crosschecks.Road.cam;
import static org.wayguard.crosschecks.Road.car;
import static org.wayguard.crosschecks.Road.during;
import static org.wayguard.crosschecks.Road.time;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;

class OverlapTest {
  private final Road road = new Road();

  @Test
  void aGhostOnAnHonestCarIsBlamedAlone() {
    beside(t -> car(2, t, 0.3, 1));
    assertThat(road.said(2)).containsExactly("erroneous overlap");
    assertThat(road.said(1)).doesNotContain("erroneous overlap");
  }

  @Test
  void anOldGhostThatSteersOnToAYoungerCarDoesNotMakeItErroneous() {
    during(
        0,
        40,
        t -> {
          road.hear(car(1, t, 0, Math.max(0, 20 - 0.8 * t)));
          if (t >= 5) {
            road.hear(car(2, t, 0, 0));
          }
        });
    assertThat(road.said(2)).containsExactly("neutral overlap");
  }

  @Test
  void theLessProvenIsBlamedThoughOlder() {
    during(
        0,
        15,
        t -> {
          road.hear(car(1, t, 0, 0), Authentication.UNSIGNED);
          if (t >= 5) {
            road.hear(car(2, t, 0, 0));
          }
        });
    assertThat(road.said(1)).containsExactly("erroneous overlap");
    assertThat(road.said(2)).isEmpty();
  }

  static Stream<DoubleFunction<Cam>> innocents() {
    return Stream.of(
        t -> car(2, t, 1.5, 0),
        t -> car(2, t, 0, 4),
        t -> cam(2, t, at(0, 22 * t - 20, 22)),
        t -> cam(2, t, at(0, 20 * t, 20).withAltitude(107)),
        t -> cam(2, t, at(0, 20 * t, 20).withConfidence(Confidence.ofPosition(4))),
        t -> Cam.of(2, StationType.TRAILER, time(t), at(0, 20 * t, 20)),
        t -> Cam.of(2, StationType.PEDESTRIAN, time(t), at(0, 20 * t, 20)));
  }

  @ParameterizedTest
  @MethodSource("innocents")
  void neighboursBridgesPoorFixesTrailersAndPassengersAreNoOverlap(DoubleFunction<Cam> other) {
    beside(other);
    assertThat(road.said(1)).isEmpty();
    assertThat(road.said(2)).isEmpty();
  }

  private void beside(DoubleFunction<Cam> other) {
    during(
        0,
        15,
        t -> {
          road.hear(cam(1, t, at(0, 20 * t, 20).withAltitude(100)));
          if (t >= 5) {
            road.hear(other.apply(t));
          }
        });
  }
}
