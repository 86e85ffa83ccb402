package org.wayguard.trafficcontrol.opendrive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.trafficcontrol.opendrive.Xodr.LINE;
import static org.wayguard.trafficcontrol.opendrive.Xodr.TWO_LANES;
import static org.wayguard.trafficcontrol.opendrive.Xodr.cubic;
import static org.wayguard.trafficcontrol.opendrive.Xodr.geometry;
import static org.wayguard.trafficcontrol.opendrive.Xodr.lane;
import static org.wayguard.trafficcontrol.opendrive.Xodr.left;
import static org.wayguard.trafficcontrol.opendrive.Xodr.map;
import static org.wayguard.trafficcontrol.opendrive.Xodr.right;
import static org.wayguard.trafficcontrol.opendrive.Xodr.road;
import static org.wayguard.trafficcontrol.opendrive.Xodr.section;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Angles;

/** Small maps whose values follow from school geometry or from tables. */
class RoadMapTest {
  private static LaneHit only(RoadMap map, double x, double y) {
    List<LaneHit> hits = map.locate(new MapPoint(x, y));
    assertThat(hits).hasSize(1);
    return hits.get(0);
  }

  private static void expect(LaneHit hit, int lane, double s, double t, double heading) {
    assertThat(hit.id().lane()).isEqualTo(lane);
    assertThat(hit.s()).isCloseTo(s, within(1e-3));
    assertThat(hit.t()).isCloseTo(t, within(1e-3));
    assertThat(Angles.signed(hit.heading() - heading)).isCloseTo(0, within(0.01));
  }

  private static List<Integer> lanes(RoadMap map, double x, double y) {
    return map.locate(new MapPoint(x, y)).stream().map(hit -> hit.id().lane()).toList();
  }

  private static RoadMap curve(double length, String shape) throws BadInputException {
    return map(road(geometry(0, 0, 0, 0, length, shape), TWO_LANES));
  }

  @Test
  void aLineHoldsItsEdgesAndEndsAndNothingBeyond() throws Exception {
    RoadMap map = map(road(LINE, TWO_LANES));
    expect(only(map, 50, -1), -1, 50, -1, 90);
    expect(only(map, 0, 4), 1, 0, 4, 270);
    expect(only(map, 100.004, -4), -1, 100, -4, 90);
    assertThat(lanes(map, 30, 0)).containsExactly(-1, 1);
    assertThat(lanes(map, 100.01, 1)).isEmpty();
    assertThat(lanes(map, -0.01, 1)).isEmpty();
    assertThat(lanes(map, 30, 4.01)).isEmpty();
    assertThat(lanes(map, Double.NaN, 0)).isEmpty();
  }

  @Test
  void anArcThatLoopsHoldsAPointOnEachTurn() throws Exception {
    List<LaneHit> hits = curve(200, "<arc curvature='0.05'/>").locate(new MapPoint(22, 20));
    assertThat(hits).hasSize(2);
    expect(hits.get(0), -1, 10 * Math.PI, -2, 0);
    expect(hits.get(1), -1, 50 * Math.PI, -2, 0);
  }

  @Test
  void aSpiralFollowsTheFresnelIntegrals() throws Exception {
    // C(1) = 0.7798934 and S(1) = 0.4382591, where the curve has turned by a right angle.
    RoadMap map = curve(120, "<spiral curvStart='0' curvEnd='" + 0.012 * Math.PI + "'/>");
    expect(only(map, 77.98934 + 2, 43.82591), -1, 100, -2, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<poly3 a='0' b='0' c='0.01' d='0'/>",
        "<paramPoly3 aU='0' bU='100' cU='0' dU='0' aV='0' bV='0' cV='100' dV='0'/>",
        "<paramPoly3 aU='0' bU='100' cU='0' dU='0' aV='0' bV='0' cV='100' dV='0' pRange='normalized'/>",
        "<paramPoly3 aU='0' bU='0.67615864' cU='0' dU='0' aV='0' bV='0' cV='0.004571905' dV='0' pRange='arcLength'/>"
      })
  void aParabolaIsMeasuredAlongItself(String shape) throws Exception {
    // v = u²/100 has the length 25·(m·√(1 + m²) + arsinh m) up to the slope m, here 2 and 1.
    expect(only(curve(147.894286, shape), 51, 24), -1, 57.38968, -Math.sqrt(2), 45);
  }

  @Test
  void aKinkLeavesNoWedge() throws Exception {
    RoadMap map = map(road(LINE + geometry(100, 100, 0, 0.2, 50, "<line/>"), TWO_LANES));
    expect(
        only(map, 100 + 3 * Math.sin(0.1), -3 * Math.cos(0.1)),
        -1,
        100,
        -3,
        90 - Math.toDegrees(0.1));
  }

  @Test
  void aLaneOffsetMovesTheLanesAndTheirHeading() throws Exception {
    RoadMap map = map(road(LINE, cubic("laneOffset", "s='20'", 0, 0.5) + TWO_LANES));
    expect(only(map, 10, 1), 1, 10, 1, 270);
    expect(only(map, 80, 29), -1, 80, 29, 90 - Math.toDegrees(Math.atan(0.5)));
    assertThat(lanes(map, 80, 0)).isEmpty();
  }

  @Test
  void aSingleSidedSectionLetsTheOtherSideRunOn() throws Exception {
    String wider = right(lane(-1, 2) + lane(-2, 3));
    RoadMap map =
        map(
            road(
                LINE,
                TWO_LANES + section(40, "singleSide='true'", wider) + section(70, "", wider)));
    assertThat(only(map, 50, 3).id()).isEqualTo(new LaneId("7", 0, 1));
    assertThat(only(map, 50, -3).id()).isEqualTo(new LaneId("7", 40, -2));
    assertThat(lanes(map, 40, -3)).containsExactly(-2, -1);
    assertThat(lanes(map, 40, -1)).containsExactly(-1);
    assertThat(lanes(map, 80, 3)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void bordersAreOuterEdgesInEitherSign(int sign) throws Exception {
    String inner = lane(-1, "", cubic("border", "sOffset='0'", 3 * sign, 0));
    String outer =
        lane(
            -2,
            "",
            cubic("border", "sOffset='0'", 5 * sign, 0)
                + cubic("border", "sOffset='30'", 5 * sign, 0.1 * sign));
    RoadMap map = map(road(LINE, section(10, "", right(outer + inner))));
    assertThat(lanes(map, 20, -2.9)).containsExactly(-1);
    assertThat(lanes(map, 39, -5.1)).isEmpty();
    expect(only(map, 60, -7), -2, 60, -7, 90 + Math.toDegrees(Math.atan(0.1)));
  }

  @Test
  void bankingNarrowsAllButLevelLanes() throws Exception {
    String banked =
        "<lateralProfile>" + cubic("superelevation", "s='0'", Math.PI / 3, 0) + "</lateralProfile>";
    String level = lane(-2, "level='true'", cubic("width", "sOffset='0'", 3, 0));
    RoadMap map =
        map(road("id='7' length='100'", banked, LINE, section(0, "", right(lane(-1, 4) + level))));
    expect(only(map, 50, -1), -1, 50, -2, 90);
    expect(only(map, 50, -4.5), -2, 50, -6.5, 90);
    assertThat(lanes(map, 50, -5.1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "RHT,standard,90,false",
    "LHT,standard,270,false",
    "RHT,reversed,270,false",
    "LHT,reversed,90,false",
    "RHT,both,90,true"
  })
  void theRuleAndTheLaneSetTheDirection(
      String rule, String direction, double heading, boolean twoWay) throws Exception {
    String lane = lane(-1, "direction='" + direction + "'", cubic("width", "sOffset='0'", 3, 0));
    LaneHit hit =
        only(
            map(
                road(
                    "id='7' length='100' rule='" + rule + "'",
                    "",
                    LINE,
                    section(0, "", right(lane)))),
            5,
            -1);
    expect(hit, -1, 5, -1, heading);
    assertThat(hit.twoWay()).isEqualTo(twoWay);
  }

  @Test
  void linksLeadThroughSectionsJunctionsAndRoads() throws Exception {
    String width = cubic("width", "sOffset='0'", 4, 0);
    String linked =
        left(lane(1, "", "<link><predecessor id='1'/></link>" + width))
            + right(lane(-1, "", "<link><successor id='-1'/></link>" + width));
    String back = "<link><predecessor elementType='road' elementId='a' contactPoint='end'/></link>";
    RoadMap map =
        map(
            road(
                    "id='a' length='100'",
                    "<link><successor elementType='junction' elementId='j'/></link>",
                    LINE,
                    section(0, "", linked) + section(60, "", linked))
                + road(
                    "id='b' length='100' junction='j'",
                    back,
                    geometry(0, 100, 0, 0, 100, "<line/>"),
                    section(0, "", linked))
                + road(
                    "id='c' length='100' junction='j'",
                    back,
                    geometry(0, 100, 0, 0, 100, "<arc curvature='0.01'/>"),
                    TWO_LANES)
                + "<junction id='j'>"
                + "<connection incomingRoad='a' connectingRoad='b' contactPoint='start'><laneLink from='-1' to='-1'/></connection>"
                + "<connection incomingRoad='a' connectingRoad='c' contactPoint='start'><laneLink from='-1' to='-1'/></connection>"
                + "</junction>");
    assertThat(map.next(new LaneId("a", 0, -1))).containsExactly(new LaneId("a", 60, -1));
    assertThat(map.next(new LaneId("a", 60, -1)))
        .containsExactly(new LaneId("b", 0, -1), new LaneId("c", 0, -1));
    assertThat(map.next(new LaneId("b", 0, 1))).containsExactly(new LaneId("a", 60, 1));
    assertThat(map.next(new LaneId("a", 60, 1))).containsExactly(new LaneId("a", 0, 1));
    assertThat(map.next(new LaneId("a", 0, 1))).isEmpty();
    assertThat(map.locate(new MapPoint(105, -1)))
        .extracting(hit -> hit.id().road() + " in " + hit.junction().orElseThrow())
        .containsExactly("b in j", "c in j");
  }
}
