package org.wayguard.simulator.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.geo.Position;
import org.wayguard.simulator.Road;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.SensorReport;

/** The road runs north, and a sensor at its origin looks along it. The collision is at 10 s. */
class SightingsTest {
  private static final Road ROAD = new Road(new Position(57, 12), 0, 0, 3.5, 1);

  private final Sightings sightings =
      new Sightings(
          new Layout(
              ROAD,
              Optional.empty(),
              Route.standing(ROAD, 0, 0),
              10,
              List.of(person(0), person(1.2)),
              List.of(),
              false,
              OptionalDouble.empty(),
              10,
              0));

  private static Actor person(double left) {
    return new Actor(
        "person" + left,
        new Figure("person", 0.3, 0.5, 1.8),
        Route.standing(ROAD, 30, left),
        Actor.Source.RAW);
  }

  private void report(int fromTenth, int toTenth, double... lefts) {
    List<SensedObject> objects = new ArrayList<>();
    for (double left : lefts) {
      objects.add(
          new SensedObject(
              Optional.empty(),
              new SensorPoint(30, left),
              List.of(),
              0,
              Optional.empty(),
              Optional.empty()));
    }
    SensorReport report =
        new SensorReport(
            Instant.EPOCH, ROAD.origin(), 0, Optional.empty(), Optional.empty(), objects);
    IntStream.range(fromTenth, toTenth).forEach(tenth -> sightings.add(report, tenth / 10.0, 0));
  }

  @Test
  void theLeadIsThatOfTheLastToBeTrackedSinceItsLastBreak() {
    report(10, 90, 0);
    report(20, 50, 1.2);
    report(60, 90, 1.2);

    assertThat(sightings.lead(10)).contains(4.0);
  }

  @Test
  void oneObjectForTwoPeopleAndAnObjectBesideThemAreNotEnough() {
    report(10, 90, 0.5, 2.6);

    assertThat(sightings.lead(10)).isEmpty();
  }
}
