package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;

class RegionTest {
  private static String at(double... degrees) {
    return Arrays.stream(degrees)
        .mapToObj(value -> "%08x".formatted((int) Math.round(value * 1e7)))
        .collect(Collectors.joining());
  }

  private static Region region(String hex) throws MalformedException {
    CoerReader in = new CoerReader(Bytes.fromHex(hex));
    Region region = Region.read(in);
    in.end("region");
    return region;
  }

  /** A degree of latitude at 45° is 111,132 m, so 1,000 m is 0.008998°. */
  @ParameterizedTest
  @CsvSource({"45, 7, true", "45.00899, 7, true", "45.00901, 7, false", "-45, -173, false"})
  void circle(double latitude, double longitude, boolean inside) throws Exception {
    assertThat(region("80" + at(45, 7) + "03e8").contains(new Position(latitude, longitude)))
        .isEqualTo(inside);
  }

  @ParameterizedTest
  @CsvSource({
    "49, 9, true",
    "50, 8, true",
    "47.9, 9, false",
    "49, 10.1, false",
    "-17, 179.5, true",
    "-17, -179.5, true",
    "-17, 0, false"
  })
  void rectanglesOfWhichOneCrossesTheDateLine(double latitude, double longitude, boolean inside)
      throws Exception {
    Region two = region("810102" + at(50, 8, 48, 10) + at(-16, 179, -18, -179));
    assertThat(two.contains(new Position(latitude, longitude))).isEqualTo(inside);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5, true",
    "1.5, 0.5, true",
    "1.5, 1.5, false",
    "0, 1, true",
    "2, 0, true",
    "0, 3, false",
    "-0.0001, 1, false",
    "-0.5, -179.5, false",
    "0, -179, false"
  })
  void polygonShapedLikeAnL(double latitude, double longitude, boolean inside) throws Exception {
    Region polygon = region("820106" + at(0, 0, 0, 2, 1, 2, 1, 1, 2, 1, 2, 0));
    assertThat(polygon.contains(new Position(latitude, longitude))).isEqualTo(inside);
  }

  /**
   * Between 60° N, 30° W and 60° N, 30° E a great circle rises to atan(tan 60° / cos 30°) = 63.43°.
   */
  @ParameterizedTest
  @CsvSource({"63.4, true", "63.5, false"})
  void aPolygonsSidesAreGreatCircles(double latitude, boolean inside) throws Exception {
    assertThat(region("820103" + at(60, -30, 60, 30, 40, 0)).contains(new Position(latitude, 0)))
        .isEqualTo(inside);
  }

  @Test
  void identifiedRegionsAreReadButNotEnforced() throws Exception {
    Region countries =
        region("830103" + "800114" + "8100fa01020102" + "8200280101050102" + "00010002");
    assertThat(countries.needsPosition()).isFalse();
    assertThat(countries.contains(new Position(0, 0))).isTrue();
  }

  @Test
  void whatCannotBeReadCoversNothing() throws Exception {
    for (String hex :
        List.of("8402abcd", "80" + at(90.0000001, 0) + "ffff", "820102" + at(90, 0, 0, 0))) {
      assertThat(region(hex).contains(new Position(90, 0))).isFalse();
    }
  }
}
