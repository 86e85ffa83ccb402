package org.wayguard.trafficcontrol.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.trafficcontrol.supervision.ProvingGround.point;
import static org.wayguard.trafficcontrol.supervision.ProvingGround.still;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Angles;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trafficcontrol.opendrive.LaneStrip;
import org.wayguard.trafficcontrol.opendrive.MapPoint;
import org.wayguard.trafficcontrol.opendrive.RoadMap;

/**
 * A road goes 300 m east from the origin, and a second one bends left from there with a radius of
 * 100 m. Each has a lane of 3.5 m each way and a sidewalk on the right.
 */
class LanesTest {
  private static final double FAST = 22.22;
  private static final String IN_ZONE = "object-in-zone";

  private static final String ROAD =
      """
      <road id='%s' length='300'><link>%s</link>
      <planView><geometry s='0' x='%s' y='0' hdg='0' length='300'>%s</geometry></planView>
      <lanes><laneSection s='0'>
      <left><lane id='1' type='driving'><link><predecessor id='1'/></link>%5$s</lane></left>
      <right><lane id='-1' type='driving'><link><successor id='-1'/></link>%5$s</lane>
      <lane id='-2' type='sidewalk'>%5$s</lane></right>
      </laneSection></lanes></road>
      """;

  private static final String WIDTH = "<width sOffset='0' a='3.5' b='0' c='0' d='0'/>";
  private static final String LINK = "<%s elementType='road' elementId='%s' contactPoint='%s'/>";

  @TempDir Path folder;
  private ProvingGround ground;

  @BeforeEach
  void start() throws IOException {
    write("+proj=tmerc +lat_0=57.78 +lon_0=12.77 +datum=WGS84", "");
    ground = new ProvingGround(folder);
    ground.set("map", "track.xodr");
  }

  private void write(String projection, String offset) throws IOException {
    Files.writeString(
        folder.resolve("track.xodr"),
        "<OpenDRIVE><header><geoReference>%s</geoReference>%s</header>"
                .formatted(projection, offset)
            + ROAD.formatted(1, LINK.formatted("successor", 2, "start"), 0, "<line/>", WIDTH)
            + ROAD.formatted(
                2, LINK.formatted("predecessor", 1, "end"), 300, "<arc curvature='0.01'/>", WIDTH)
            + "</OpenDRIVE>");
  }

  /** The car is 1.9 m wide, and may stick out by 0.1 m. */
  @ParameterizedTest
  @CsvSource({
    "-1.75, 10, 90, ",
    "-2.6, 10, 90, ",
    "-2.7, 10, 90, outside-lane",
    "-0.9, 10, 90, ",
    "-0.8, 10, 90, outside-lane",
    "-1.75, 10, 110, outside-lane",
    "-5.25, 10, 90, outside-lane",
    "40, 10, 90, outside-lane",
    "1.75, 10, 270, ",
    "1.75, 10, 90, wrong-way",
    "-1.75, 0, 270, wrong-way",
    "-1.75, -2, 90, ",
    "-1.75, -4, 90, wrong-way"
  })
  void theOutlineAndTheHeadingCount(
      double north, double speed, double heading, @Nullable String reason) {
    ground.state("car", 100, north, speed, heading);
    assertThat(ground.reasons("car")).isEqualTo(Stream.ofNullable(reason).toList());
  }

  @Test
  void aMapThatIsTurnedIsCheckedByTrueNorth() throws IOException {
    write(
        "+proj=tmerc +lat_0=57.78 +lon_0=12.77 +datum=WGS84",
        "<offset x='0' y='0' z='0' hdg='1.5707963'/>");
    ground.set("margin", 1.0);
    ground.state("car", 1.75, 100, 10, 0);
    assertThat(ground.reasons("car")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"remote", "manual"})
  void aPersonMaySteerOffTheLanes(String mode) {
    ground.send(TrackTopic.STATE, "car", ground.moving(100, 40, 1, 0).and("mode", mode));
    assertThat(ground.reasons("car")).isEmpty();
  }

  @Test
  void theDirectionIsChangedWhileRunning() {
    ground.state("car", 100, 1.75, 10, 90);
    assertThat(ground.reasons("car")).containsExactly("wrong-way");
    ground.set("reversedRoads", new String[] {"1:1"});
    assertThat(ground.reasons("car")).isEmpty();
    ground.set("reversedRoads", new String[] {"2"});
    assertThat(ground.reasons("car")).containsExactly("wrong-way");
    String area = ProvingGround.polygon(ProvingGround.ring(50, -9, 150, 9));
    ground.geofence("one-way", Map.of("kind", "direction", "heading", 90.0, "geoJson", area));
    assertThat(ground.reasons("car")).isEmpty();
  }

  @Test
  void oncomingTrafficPassesOnlyInCorridorsAndAlsoInTheBend() {
    ground.vehicle("car", Map.of("corridor", true));
    for (double apart = 160; apart > -20; apart -= 7) {
      for (double s : new double[] {100, 280, 380}) {
        onRoad("car", s, -1.75);
        onRoad("other", s + apart, 1.75);
        assertThat(ground.reasons("car")).as("at %s, %s apart", s, apart).isEmpty();
      }
    }
    onRoad("car", 100, -1.75);
    onRoad("other", 130, 1.75);
    assertThat(ground.reasons("other")).containsExactly(IN_ZONE);
  }

  @Test
  void aCorridorHoldsTheLanesThatFollowAndWhatIsAboutToEnterThem() {
    ground.vehicle("car", Map.of("corridor", true));
    onRoad("car", 280, -1.75);
    ground.sense(still(310, -5));
    assertThat(ground.reasons("car")).isEmpty();
    ground.sense(still(310, -1.2));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
    ground.sense(point(310, -5).and("vx", 0).and("vy", 1.4));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  @Test
  void aCutInAndAWrongWayDriverCountInACorridor() {
    ground.vehicle("car", Map.of("corridor", true));
    onRoad("car", 100, -1.75);
    ground.state("other", 120, 1.75, FAST, 90);
    assertThat(ground.reasons("car")).isEmpty();
    ground.state("other", 120, 0.7, FAST, 95);
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
    ground.state("other", 220, -1.75, FAST, 270);
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  @Test
  void theWholeZoneAppliesWhereTheMapEnds() {
    ground.vehicle("car", Map.of("corridor", true));
    onRoad("car", 20, 1.75);
    ground.sense(still(-10, 1.75));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  @Test
  void drawsTheLanesThatMayBeDrivenOn() {
    assertThat(ground.supervisor.ground())
        .hasSize(4)
        .anyMatch(
            lane ->
                lane.outline().stream()
                    .anyMatch(at -> at.distanceTo(ProvingGround.at(0, -3.5)) < 0.01));
  }

  @Test
  void aMapWithoutAPlaceOnEarthIsRefusedAndStopsAll() throws IOException {
    write("", "");
    assertThatThrownBy(
            () -> new MapRule().check(Map.of("map", folder.resolve("track.xodr").toString())))
        .hasMessageContainingAll("track.map", "track.xodr", "geoReference");
    ground.set("margin", 1.0);
    onRoad("car", 100, -1.75);
    assertThat(ground.reasons("car")).containsExactly("bad-setup");
  }

  /** The strips that corridors use, against the search that the lane check uses. */
  @ParameterizedTest
  @ValueSource(strings = {"fabriksgatan", "two_plus_one", "velodrome"})
  void theStripsOfRealMapsLieOnTheirLanes(String name) throws BadInputException {
    try (InputFile file =
        InputFile.open(Prerequisite.data("opendrive/" + name + ".xodr"), warning -> {})) {
      RoadMap map = RoadMap.read(file);
      assertThat(map.strips()).isNotEmpty();
      for (LaneStrip strip : map.strips()) {
        for (List<MapPoint> edge : List.of(strip.inner(), strip.outer())) {
          assertThat(map.locate(edge.get(edge.size() / 2)))
              .as("%s", strip)
              .anyMatch(hit -> hit.id().equals(strip.id()));
        }
      }
    }
  }

  /** At full speed with its front {@code s} along the roads, in the direction of its lane. */
  private void onRoad(String id, double s, double left) {
    double turn = Math.max(0, s - 300) / 100;
    ground.state(
        id,
        Math.min(s, 300) + (100 - left) * Math.sin(turn),
        100 - (100 - left) * Math.cos(turn),
        FAST,
        Angles.heading((left < 0 ? 90 : 270) - Math.toDegrees(turn)));
  }
}
