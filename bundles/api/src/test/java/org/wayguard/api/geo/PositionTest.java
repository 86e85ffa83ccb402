package org.wayguard.api.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionTest {
  @Property(seed = "1")
  void distancesAgreeWithGeographicLib(
      @ForAll @DoubleRange(min = -70, max = 70) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @DoubleRange(max = 360) double heading,
      @ForAll @DoubleRange(max = 10_000) double metres) {
    GeodesicData line = Geodesic.WGS84.Direct(latitude, longitude, heading, metres);
    Position from = new Position(latitude, longitude);
    Position to = new Position(line.lat2, line.lon2);

    assertThat(from.distanceTo(to)).isCloseTo(metres, within(0.01));
    assertThat(from.plus(from.to(to)).distanceTo(to)).isLessThan(0.001);
  }

  @Test
  void aheadAndLeftFollowTheHeading() {
    Displacement step = new Displacement(3, 4);

    assertThat(step.ahead(90)).isCloseTo(3, within(1e-12));
    assertThat(step.left(90)).isCloseTo(4, within(1e-12));
    assertThat(new Displacement(-1, 0).bearing()).isEqualTo(270);
  }

  @Test
  void aStepOverThePoleStaysOnEarth() {
    assertThat(new Position(90, 0).plus(new Displacement(10, 10)).latitude()).isEqualTo(90);
  }

  @ParameterizedTest
  @CsvSource({
    "CIRCLE,0,99,true",
    "CIRCLE,80,80,false",
    "RECTANGLE,99,19,true",
    "RECTANGLE,19,99,false",
    "ELLIPSE,99,0,true",
    "ELLIPSE,90,15,false"
  })
  void areasThatPointEastHoldWhatTheirShapeSays(
      Area.Shape shape, double east, double north, boolean inside) {
    Position centre = new Position(48, 11);

    assertThat(
            new Area(shape, centre, 100, 20, 90)
                .contains(centre.plus(new Displacement(east, north))))
        .isEqualTo(inside);
  }
}
