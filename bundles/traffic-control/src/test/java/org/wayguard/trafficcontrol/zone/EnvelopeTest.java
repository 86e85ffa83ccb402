package org.wayguard.trafficcontrol.zone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

class EnvelopeTest {
  private static final int PATHS = 400;

  @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
  void holdsEveryPathAndLittleMore(@ForAll long seed) {
    Random random = new Random(seed);
    BrakingPaths paths = anyVehicle(random);
    assertThat(ratioToHull(paths, random)).as("%s", paths).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-8.33, -2, 0, 0.05, 2, 8.33, 13.9, 22.22, 50})
  void holdsACar(double speed) {
    assertThat(ratioToHull(new BrakingPaths(Body.CAR, Limits.CAR, speed, 0), new Random(1)))
        .isLessThanOrEqualTo(1.5);
  }

  @Property(tries = 20, seed = "8", shrinking = ShrinkingMode.OFF)
  void cachedZoneHoldsEveryPath(@ForAll long seed) {
    Random random = new Random(seed);
    BrakingPaths paths = anyVehicle(random);
    VehicleZone zone =
        new ZoneCache(1)
            .zone(paths.body(), paths.limits(), paths.speed(), paths.age(), 0, () -> true);
    Coordinate[] points = drive(paths, random);
    for (int i = 0; i < points.length; i += 37) {
      assertThat(zone.brakeLevel(Outline.of(points[i]), 1e-6, Leader.NONE, 0))
          .as("%s at %s", paths, points[i])
          .isEqualTo(100);
    }
  }

  @Test
  void aCarCanLeaveThePapersShape() {
    Polygon zone = ZoneModel.PAPER.zone(Body.CAR, Limits.CAR, 22.22, 0, Leader.NONE).polygon();
    BrakingPaths paths = new BrakingPaths(Body.CAR, Limits.CAR, 22.22, 0);
    assertThat(outside(zone, drive(paths, new Random(1)))).anyMatch(point -> point.x > 20);
  }

  /** Fails if a path leaves the zone. */
  static double ratioToHull(BrakingPaths paths, Random random) {
    Polygon zone =
        ZoneModel.ENVELOPE
            .zone(paths.body(), paths.limits(), paths.speed(), paths.age(), Leader.NONE)
            .polygon();
    Coordinate[] points = drive(paths, random);
    assertThat(zone.isValid()).as("%s", paths).isTrue();
    assertThat(outside(zone, points)).as("%s", paths).isEmpty();
    return zone.getArea() / new ConvexHull(points, zone.getFactory()).getConvexHull().getArea();
  }

  static BrakingPaths anyVehicle(Random random) {
    double wheelbase = random.nextDouble(0.5, 7);
    Body body =
        new Body(
            random.nextDouble(0.5, 3),
            wheelbase * random.nextDouble(1, 1.5),
            wheelbase * random.nextDouble(0, 0.7));
    Limits limits =
        new Limits(
            wheelbase,
            random.nextDouble(10, 60),
            zeroOrUpTo(8, random),
            random.nextDouble(1, 11),
            zeroOrUpTo(1.5, random),
            random.nextDouble(0.1, 1.6));
    double speed = Math.pow(zeroOrUpTo(1, random), 2) * (random.nextInt(4) == 0 ? -15 : 70);
    return new BrakingPaths(body, limits, speed, random.nextBoolean() ? 0 : random.nextDouble(0.5));
  }

  private static double zeroOrUpTo(double most, Random random) {
    return random.nextInt(12) == 0 ? 0 : random.nextDouble(most);
  }

  private static Coordinate[] drive(BrakingPaths paths, Random random) {
    return Stream.generate(() -> paths.drive(random))
        .limit(PATHS)
        .flatMap(List::stream)
        .toArray(Coordinate[]::new);
  }

  private static List<Coordinate> outside(Polygon zone, Coordinate[] points) {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(zone);
    return Stream.of(points).filter(point -> locator.locate(point) == Location.EXTERIOR).toList();
  }
}
