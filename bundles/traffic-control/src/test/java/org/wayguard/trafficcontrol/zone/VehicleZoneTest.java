package org.wayguard.trafficcontrol.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A car at 22.22 m/s stops in 44.982 m, so its front gets 48.782 m from the rear axle. */
class VehicleZoneTest {
  private static final ZoneCache CACHE = new ZoneCache(16);

  @Test
  void gradesTheBrakeOnlyAcrossTheMargin() {
    VehicleZone zone = CACHE.zone(Body.CAR, Limits.CAR, 22.22, 0, 1, () -> true);
    assertThat(zone.brakeLevel(ahead(49.7), 0, Leader.NONE, 10)).isEqualTo(100);
    assertThat(zone.brakeLevel(ahead(50.1), 0, Leader.NONE, 10)).isBetween(96, 99);
    assertThat(zone.brakeLevel(ahead(54.9), 0, Leader.NONE, 10)).isBetween(49, 51);
    assertThat(zone.brakeLevel(ahead(60.1), 0, Leader.NONE, 10)).isZero();
    assertThat(zone.brakeLevel(ahead(79), 30, Leader.NONE, 0)).isEqualTo(100);
    assertThat(zone.brakeLevel(ahead(-2.4), 0, Leader.NONE, 0)).isZero();
    assertThat(zone.brakeLevel(Outline.rectangle(-300, 300, 600), 0, Leader.NONE, 0))
        .isEqualTo(100);
  }

  /** The relative distance behind one that brakes at 8 m/s² is 14.124 m. */
  @Test
  void isShorterBehindALeader() {
    VehicleZone zone = CACHE.zone(Body.CAR, Limits.CAR, 22.22, 0, 0, () -> true);
    assertThat(zone.brakeLevel(ahead(3.8 + 14.1), 0, new Leader(22.22, 8), 0)).isEqualTo(100);
    assertThat(zone.brakeLevel(ahead(3.8 + 14.3), 0, new Leader(22.22, 8), 0)).isZero();
  }

  @Test
  void aCircleStandsInUntilTheZoneHasBeenPrepared() {
    ZoneCache cache = new ZoneCache(16);
    VehicleZone missing = cache.zone(Body.CAR, Limits.CAR, 22.22, 0, 0, () -> false);
    assertThat(missing.brakeLevel(ahead(-60), 0, Leader.NONE, 0)).isZero();
    assertThat(missing.rough()).isFalse();
    assertThat(missing.brakeLevel(ahead(-30), 0, Leader.NONE, 0)).isEqualTo(100);
    assertThat(missing.rough()).isTrue();

    assertThat(cache.prepare()).isTrue();
    assertThat(has(cache, 22.4)).isTrue();
    assertThat(Stream.generate(cache::prepare).takeWhile(more -> more).count()).isEqualTo(3);
    assertThat(has(cache, 21.6)).isTrue();
    assertThat(has(cache, 22.6)).isTrue();
    assertThat(has(cache, 23.1)).isFalse();
  }

  @Test
  void theCacheForgetsTheLongestUnused() {
    ZoneCache cache = new ZoneCache(2);
    for (double speed : new double[] {10.1, -10.1, 10.4, 10.5}) {
      cache.zone(Body.CAR, Limits.CAR, speed, 0, 0, () -> true).hull();
    }
    assertThat(has(cache, 10.2)).isTrue();
    assertThat(has(cache, -10.1)).isFalse();
  }

  @Test
  void outlinesAreAsFarApartAsJtsSays() {
    Random random = new Random(5);
    for (int i = 0; i < 2000; i++) {
      Geometry first = anyShape(random);
      Geometry second = anyShape(random);
      double within = 6 * random.nextDouble();
      double distance = first.distance(second);
      double gap = Outline.of(first).gap(Outline.of(second), within);
      if (distance <= within) {
        assertThat(gap).isCloseTo(distance, within(1e-9));
      } else {
        assertThat(gap).isInfinite();
      }
    }
  }

  private static Geometry anyShape(Random random) {
    double x = 10 * random.nextDouble();
    double y = 10 * random.nextDouble();
    double size = 4 * random.nextDouble();
    Coordinate[] points =
        Stream.generate(
                () ->
                    new Coordinate(
                        x + size * random.nextGaussian(), y + size * random.nextGaussian()))
            .limit(1 + random.nextInt(6))
            .toArray(Coordinate[]::new);
    return new ConvexHull(points, Outlines.PLANE).getConvexHull();
  }

  private static boolean has(ZoneCache cache, double speed) {
    VehicleZone zone = cache.zone(Body.CAR, Limits.CAR, speed, 0, 0, () -> false);
    zone.brakeLevel(Outline.ORIGIN, 0, Leader.NONE, 0);
    return !zone.rough();
  }

  private static Outline ahead(double metres) {
    return Outline.of(new Coordinate(metres, 0));
  }
}
