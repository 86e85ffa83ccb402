package org.wayguard.trafficcontrol.opendrive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.trafficcontrol.opendrive.Xodr.LINE;
import static org.wayguard.trafficcontrol.opendrive.Xodr.TWO_LANES;
import static org.wayguard.trafficcontrol.opendrive.Xodr.document;
import static org.wayguard.trafficcontrol.opendrive.Xodr.geometry;
import static org.wayguard.trafficcontrol.opendrive.Xodr.lane;
import static org.wayguard.trafficcontrol.opendrive.Xodr.left;
import static org.wayguard.trafficcontrol.opendrive.Xodr.read;
import static org.wayguard.trafficcontrol.opendrive.Xodr.road;
import static org.wayguard.trafficcontrol.opendrive.Xodr.section;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;

class BadMapTest {
  private static final String ROAD = road(LINE, TWO_LANES);
  private static final String GOOD = document(ROAD);

  private static void refused(String text, String message) {
    assertThatThrownBy(() -> read(text, warning -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("m.xodr: " + message)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x='0.0'|x='1,5'|line 3: road 7: <geometry> x=\"1,5\" is not a number",
        "x='0.0'|x='NaN'|line 3: road 7: <geometry> x=\"NaN\" is not a number",
        "x='0.0'|x='1e999'|line 3: road 7: <geometry> x=\"1e999\" is too large",
        "hdg='0.0'|``|line 3: road 7: <geometry> lacks the attribute hdg",
        "length='100'|length='1e12'|line 2: road 7: <road> length=\"1e12\" is not from 0 to 200000 m",
        "length='100.0'|length='-5'|line 3: road 7: <geometry> length=\"-5\" is not from 0",
        "<line/>|<wiggle/>|line 3: road 7: <geometry> has no line, arc",
        "<line/>|<arc curvature='1e6'/>|line 3: road 7: <arc> has a curvature",
        "<line/>|<paramPoly3 aU='0' bU='1' cU='0' dU='0' aV='0' bV='0' cV='0' dV='0'/>|line 3: road 7: <paramPoly3> is 1.000 m long, not 100.0 m",
        "planView|plan|line 2: road 7: <road> has no <geometry>",
        "laneSection|section|line 2: road 7: <road> has no <laneSection>",
        "id='7'|id='7' rule='left'|line 2: road 7: <road> rule=\"left\" is none of RHT, LHT",
        "id='-1'|id='2'|line 4: road 7: <lane> id=\"2\" has the wrong sign",
        "id='-1'|id='-1.5'|line 4: road 7: <lane> id=\"-1.5\" is not a whole number",
        "d='0'|d='9'|line 2: road 7: <road> has lanes more than 2000 m",
        "</lanes>|``|line 4: road 7: cannot be read as XML",
        "OpenDRIVE|osm|line 1: the root is <osm>"
      })
  void namesTheLineTheRoadAndTheCause(String good, String bad, String message) {
    refused(GOOD.replace(good, bad), message);
  }

  @Test
  void refusesWhatIsNoWholeMap() {
    refused("x,y\n1,2\n", "line 1: cannot be read as XML");
    refused(GOOD.substring(0, GOOD.length() - 5), "line 5: cannot be read as XML");
    refused(document(""), "has no road");
    refused(document(ROAD + ROAD), "line 5: road 7: <road> id=\"7\" occurs twice");
    refused(
        document(road(LINE, section(0, "", left(lane(1, 3) + lane(1, 3))))),
        "line 4: road 7: <lane> id=\"1\" occurs twice");
    refused(document(road(LINE + LINE, TWO_LANES)), "line 3: road 7: <geometry> s=\"0.0\" is also");
    refused(document("<include file='more.xodr'/>"), "line 2: <include> names another file");
  }

  @Test
  void followsTheEncodingAndRefusesAnIdThatBreaksIt() throws Exception {
    String named = GOOD.replace("id='7'", "id='Straße'");
    for (byte[] saved :
        List.of(
            ("\ufeff" + named).getBytes(StandardCharsets.UTF_8),
            ("\ufeff" + named).getBytes(StandardCharsets.UTF_16LE),
            ("<?xml version='1.0' encoding='ISO-8859-1'?>" + named)
                .getBytes(StandardCharsets.ISO_8859_1))) {
      assertThat(read(saved, warning -> {}).locate(new MapPoint(5, 1)))
          .extracting(hit -> hit.id().road())
          .containsExactly("Straße");
    }
    assertThatThrownBy(() -> read(named.getBytes(StandardCharsets.ISO_8859_1), warning -> {}))
        .hasMessageContainingAll("line 2", "save the map as UTF-8");
    byte[] onlyInAName =
        GOOD.replace("id='7'", "id='7' name='Straße'").getBytes(StandardCharsets.ISO_8859_1);
    assertThat(read(onlyInAName, warning -> {}).locate(new MapPoint(5, 1))).hasSize(1);
    refused(
        "<?xml version='1.0' encoding='runes'?>" + GOOD, "line 1: the encoding runes is unknown");
  }

  @Test
  void readsNoEntity(@TempDir Path folder) throws IOException {
    Path road = Files.writeString(folder.resolve("road.xml"), ROAD);
    refused(
        "<!DOCTYPE OpenDRIVE [<!ENTITY e SYSTEM '" + road.toUri() + "'>]>" + document("&e;"),
        "line 1: has a DOCTYPE");
  }

  @Test
  void boundsDepthSizeAndCounts() {
    refused(document("<userData>".repeat(40)), "line 2: elements are nested more than 32 deep");
    refused(
        document("<!--" + "x".repeat(5 << 20) + "-->"),
        "line 2: cannot be read as XML: a tag or comment is longer");
    refused(
        document("<road id='7'>" + "<link/>".repeat(200_001)),
        "line 2: road 7: has more than 200000 elements");
    String lanes =
        IntStream.rangeClosed(1, 101).mapToObj(id -> lane(id, 1)).collect(Collectors.joining());
    refused(
        document(road(LINE, section(0, "", left(lanes)))),
        "line 4: road 7: <laneSection> has more than 100 lanes");
    String endless =
        IntStream.range(0, 16)
            .mapToObj(s -> geometry(s, 0, 0, 0, 200_000, "<line/>"))
            .collect(Collectors.joining());
    refused(
        document(road(endless, TWO_LANES)),
        "line 3: road 7: <geometry> brings the map above 500000 pieces");
  }

  @Test
  void warnsOfAGapAndLeavesItOpen() throws Exception {
    List<String> warnings = new ArrayList<>();
    RoadMap map =
        read(
            document(road(LINE + geometry(100, 103, 0, 0, 9, "<line/>"), TWO_LANES)),
            warnings::add);
    assertThat(warnings)
        .containsExactly(
            "m.xodr: line 3: road 7: <geometry> starts 3.00 m from the end of the one before");
    assertThat(map.locate(new MapPoint(101, 1))).isEmpty();
  }
}
