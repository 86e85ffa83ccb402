package org.wayguard.trafficcontrol.opendrive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.trafficcontrol.opendrive.Xodr.LINE;
import static org.wayguard.trafficcontrol.opendrive.Xodr.TWO_LANES;
import static org.wayguard.trafficcontrol.opendrive.Xodr.header;
import static org.wayguard.trafficcontrol.opendrive.Xodr.map;
import static org.wayguard.trafficcontrol.opendrive.Xodr.road;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Position;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

class GeoReferenceTest {
  private static RoadMap placed(String reference, String offset) throws BadInputException {
    return map(header(reference, offset) + road(LINE, TWO_LANES));
  }

  /** The second column is given to PROJ, through SUMO's netconvert. */
  @ParameterizedTest
  @CsvSource({
    "+proj=tmerc +lat_0=57.7 +lon_0=12.7 +k=1 +datum=WGS84 +geoidgrids=egm96_15.gtx +vunits=m +no_defs,+proj=tmerc +lat_0=57.7 +lon_0=12.7 +datum=WGS84,57.78,12.77",
    "+proj=utm +zone=32 +lat_0=37 +lon_0=-122 +x_0=0 +k_0=1,+proj=utm +zone=32 +datum=WGS84,48.1,11.6",
    "epsg:25833,+proj=utm +zone=33 +ellps=GRS80,47.8,13.15",
    "+init=EPSG:32756,+proj=utm +zone=56 +south +datum=WGS84,-33.9,151.2"
  })
  void agreesWithProj(
      String reference, String plain, double latitude, double longitude, @TempDir Path folder)
      throws Exception {
    Path nodes =
        Files.writeString(
            folder.resolve("n.xml"),
            "<nodes><node id='a' x='%s' y='%s'/><node id='b' x='%s' y='%s'/></nodes>"
                .formatted(longitude, latitude, longitude + 0.01, latitude));
    Path edges =
        Files.writeString(folder.resolve("e.xml"), "<edges><edge id='e' from='a' to='b'/></edges>");
    Path net = folder.resolve("net.xml");
    Run.of(
            Prerequisite.tool("netconvert"),
            "--xml-validation=never",
            "--offset.disable-normalization",
            "--precision=4",
            "-n",
            nodes.toString(),
            "-e",
            edges.toString(),
            "--proj",
            plain,
            "-o",
            net.toString())
        .lines();
    Matcher node =
        Pattern.compile("<junction id=\"a\".*? x=\"(.*?)\" y=\"(.*?)\"")
            .matcher(Files.readString(net));
    assertThat(node.find()).isTrue();
    // With PROJ's answer as the offset, the position is the map's origin.
    GeoReference geo =
        placed(
                reference,
                "<offset x='%s' y='%s' z='0' hdg='0'/>".formatted(node.group(1), node.group(2)))
            .geoReference();
    Position position = new Position(latitude, longitude);
    MapPoint point = geo.toMap(position).orElseThrow();
    assertThat(Math.hypot(point.x(), point.y())).isLessThan(1e-3);
    assertThat(geo.toPosition(new MapPoint(0, 0)).orElseThrow().distanceTo(position))
        .isLessThan(1e-3);
  }

  @Test
  void theOffsetTurnsAndThenMoves() throws Exception {
    // The meridian is 4,984,944.378 m long up to 45°, which UTM scales by 0.9996.
    GeoReference geo =
        placed("EPSG:32632", "<offset x='500003' y='4982940.400' z='0' hdg='" + Math.PI / 2 + "'/>")
            .geoReference();
    Position position = new Position(45, 9);
    MapPoint point = geo.toMap(position).orElseThrow();
    assertThat(point.x()).isCloseTo(10, within(1e-3));
    assertThat(point.y()).isCloseTo(3, within(1e-3));
    assertThat(geo.toPosition(new MapPoint(10, 3)).orElseThrow().distanceTo(position))
        .isLessThan(1e-3);
    assertThat(geo.north(position).orElseThrow()).isCloseTo(90, within(1e-4));
  }

  @Test
  void aPositionBeyondTheProjectionIsNowhere() throws Exception {
    assertThat(
            placed("+proj=tmerc +lat_0=57 +lon_0=12", "")
                .geoReference()
                .toMap(new Position(0, 101.9)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'',has no <geoReference>",
    "+lat_0=49 +lon_0=8,no PROJ string",
    "EPSG:31467,write its PROJ string",
    "+proj=nonesuch,nonesuch",
    "+proj=longlat,degrees",
    "+proj=utm,+zone",
    "+proj=tmerc +units=ft,metre",
    "+proj=tmerc +k=big,big",
    "+proj=tmerc +nadgrids=grid.gsb,grids"
  })
  void anUnusableReferenceStillLocatesXAndY(String reference, String cause) throws Exception {
    RoadMap map = placed(reference, "");
    assertThat(map.locate(new MapPoint(5, 1))).hasSize(1);
    assertThatThrownBy(map::geoReference)
        .hasMessageStartingWith("m.xodr: line 2: ")
        .hasMessageContaining(cause);
  }
}
