package org.wayguard.surroundings.lidar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wayguard.api.data.Bytes;
import org.wayguard.simulator.sensors.Ground;
import org.wayguard.simulator.sensors.Solid;
import org.wayguard.simulator.sensors.SpinningLidar;
import org.wayguard.simulator.sensors.Viewpoint;
import org.wayguard.surroundings.lidar.Landscape.Block;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.trackmessages.SensorPoint;

class LidarTest {
  private static final Lidar LIDAR = Lidar.of(Defaults.of(SensorSettings.class));
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** The places are KITTI's labels, turned into the lidar's frame by its calibration. */
  @Test
  void findsTheLabelledObjectsOfRealScansAndLeavesTheRoadEmpty() throws Exception {
    List<Detection> yard = LIDAR.detect(kitti(0)).detections();
    assertThat(touching(yard, 8.13, 9.33, -2.46, -1.26))
        .singleElement()
        .satisfies(person -> assertThat(apart(person, 8.73, -1.86)).isLessThan(0.2));
    assertThat(touching(yard, 2.5, 12, -1, 2)).isEmpty();

    List<Detection> road = LIDAR.detect(kitti(1)).detections();
    assertThat(touching(road, 63.55, 75.89, -1.76, 0.86)).as("truck").hasSize(1);
    assertThat(touching(road, 45.12, 47.14, -4.87, -4.27)).as("cyclist").hasSize(1);
    assertThat(touching(road, 56.9, 60.6, 15.6, 17.5)).as("car").hasSize(1);
    assertThat(touching(road, 2.5, 62, -2, 5)).isEmpty();
    assertThat(LIDAR.detect(kitti(1)).detections()).isEqualTo(road);
  }

  /** The scan is bent onto slopes, a dip and a crest. KITTI's lidar is 1.73 m above the road. */
  @ParameterizedTest
  @CsvSource({"0.12,0,0", "-0.08,0.06,0", "0,0,0.0012", "0,0,-0.0012"})
  void aRealScanOnAHillGivesTheSame(double rise, double bank, double curve) throws Exception {
    ByteBuffer points = ByteBuffer.wrap(kitti(1).toArray()).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < points.limit(); at += 16) {
      double x = points.getFloat(at);
      double lift = rise * x + bank * points.getFloat(at + 4) + curve * x * x / 2;
      points.putFloat(at + 8, (float) (points.getFloat(at + 8) + lift));
    }
    Scene scene = LIDAR.analyse(Cloud.read(Bytes.of(points.array())), List.of());
    assertThat(scene.sensorHeight().orElseThrow()).isCloseTo(1.73, within(0.1));
    assertThat(touching(scene.detections(), 63.55, 75.89, -1.76, 0.86)).hasSize(1);
    assertThat(touching(scene.detections(), 45.12, 47.14, -4.87, -4.27)).hasSize(1);
    assertThat(touching(scene.detections(), 2.5, 62, -2, 5)).isEmpty();
  }

  static Stream<Arguments> grounds() {
    Map<String, DoubleBinaryOperator> grounds = new LinkedHashMap<>();
    grounds.put("a ramp of 10 %", (x, y) -> 0.1 * Math.max(0, x - 17));
    grounds.put("a test hill of 25 %", (x, y) -> 0.25 * Math.max(0, x - 21));
    grounds.put("a valley", (x, y) -> -0.06 * x + 0.0015 * x * x);
    grounds.put("a bank", (x, y) -> 0.15 * Math.max(0, y - 3));
    grounds.put("waves", (x, y) -> 0.3 * Math.sin(x / 9));
    grounds.put("kerbs", (x, y) -> Math.abs(y) > 3.5 ? 0.12 : 0);
    return grounds.entrySet().stream()
        .flatMap(
            ground ->
                Stream.of(
                    Arguments.of(ground.getKey(), ground.getValue(), 1.8, 64),
                    Arguments.of(ground.getKey(), ground.getValue(), 5, 32)));
  }

  @ParameterizedTest(name = "{0}, from {2} m with {3} beams")
  @MethodSource("grounds")
  void findsWhatStandsOnUnevenGroundAndNothingElse(
      String name, DoubleBinaryOperator ground, double height, int beams) throws Exception {
    Block[] blocks = {Block.person(19, -2), Block.car(28, 5), Block.person(30, -7)};
    assertFinds(LIDAR.detect(new Landscape(ground, blocks).scan(height, beams)), blocks);
  }

  @Test
  void findsALowThingAndPartsTwoPeople() throws Exception {
    Block[] blocks = {
      new Block(14, 0, 0.4, 2, 0.25), Block.person(20, 4), Block.person(20, 5.3), Block.car(9, -3)
    };
    assertFinds(LIDAR.detect(new Landscape((x, y) -> 0, blocks).scan(1.8, 64)), blocks);
  }

  @Test
  void aCarThatOneBeamGrazesIsNoRisingGround() throws Exception {
    Block[] blocks = {new Block(50, 2, 1.8, 4.6, 1.5)};
    assertFinds(LIDAR.detect(new Landscape((x, y) -> 0, blocks).scan(2.5, 18)), blocks);
  }

  @Test
  void aMastSeesEachCarOfAQueueWithItsRoof() throws Exception {
    Block[] queue = {Block.car(15, 0), Block.car(21.6, 0)};
    Sight sight = LIDAR.detect(new Landscape((x, y) -> 0, queue).scan(6, 64));
    assertFinds(sight, queue);
    assertThat(sight.detections()).hasSize(2);
  }

  /** From a roof, the rays land metres apart on the side and the roof of a car in the next lane. */
  @ParameterizedTest
  @CsvSource({"3.2,1.45", "-3.6,1.65"})
  void aCarInTheNextLaneIsOneObjectWhoseCentreStaysOnIt(double left, double height)
      throws Exception {
    SpinningLidar lidar = new SpinningLidar(SpinningLidar.Model.FORWARD.across(50, 0.15), 1);
    for (double x = 16; x < 62; x += 2.3) {
      Block car = new Block(x, left, 4.6, 1.8, height);
      Sight sight = LIDAR.detect(fromRoof(lidar, car));
      assertFinds(sight, car);
      assertThat(sight.detections()).as("%s", car).hasSize(1);
      Detection found = sight.detections().get(0);
      assertThat(found.kind()).as("%s", car).isEmpty();
      assertThat(found.crossError()).as("%s", car).isLessThan(0.45);
      assertThat(apart(found, x - 2.3, left)).as("from the rear of %s", car).isLessThan(1.1);
    }
  }

  /** One stands beside the grazed side, and the other steps out from behind the front. */
  @ParameterizedTest
  @CsvSource({"30,1.2", "34,2.2"})
  void aPersonAtACarsGrazedSideIsAnObjectApart(double x, double left) throws Exception {
    Block car = Block.car(30, 3.2);
    Block person = Block.person(x, left);
    SpinningLidar lidar = new SpinningLidar(SpinningLidar.Model.FORWARD.across(50, 0.15), 1);
    for (int scan = 0; scan < 4; scan++) {
      assertFinds(LIDAR.detect(fromRoof(lidar, car, person)), car, person);
    }
  }

  private static Bytes fromRoof(SpinningLidar lidar, Block... blocks) {
    return lidar.scan(
        Viewpoint.of(0, 0, 1.8, 90),
        Ground.LEVEL,
        Stream.of(blocks)
            .map(
                block ->
                    Solid.box("block", block.length(), block.width(), block.height(), 1)
                        .at(block.x(), block.y(), 90, 0))
            .toList());
  }

  @Test
  void aWallRoundABendDoesNotCoverTheRoad() throws Exception {
    DoubleBinaryOperator wall =
        (x, y) -> Math.abs(Math.sqrt((x - 8) * (x - 8) + y * y) - 12) < 0.3 && x > 8 ? 2 : 0;
    List<Detection> found = LIDAR.detect(new Landscape(wall).scan(1.8, 32)).detections();
    assertThat(found).hasSizeGreaterThan(1).allMatch(piece -> piece.kind().isPresent());
    assertThat(found)
        .allMatch(piece -> shape(piece).distance(GEOMETRY.createPoint(new Coordinate(8, 0))) > 11);
  }

  @Test
  void aPersonWhoTouchesASupervisedVehicleIsLeftWhenItIsTakenOut() throws Exception {
    Block person = Block.person(14, -1.2);
    Bytes scan = new Landscape((x, y) -> 0, Block.car(15, 0), person).scan(4, 64);
    assertThat(LIDAR.detect(scan).detections())
        .as("merged")
        .noneMatch(found -> isOn(person, found));
    Footprint car =
        new Footprint(
            new SensorPoint(15, 0), new SensorPoint(1, 0), 2.55, 1.15, new SensorPoint(0, 0));
    assertFinds(LIDAR.detect(scan, List.of(car)), person);
  }

  @Test
  void levelsTheScanOfAMastThatLooksDown() throws Exception {
    Bytes scan =
        new SpinningLidar(SpinningLidar.Model.FORWARD, 1)
            .scan(
                Viewpoint.of(0, 0, 8, 90).pitched(25),
                Ground.LEVEL,
                List.of(Solid.person().at(14, 3, 0, 0)));
    Sight sight = Lidar.of(Defaults.of(SensorSettings.class, Map.of("pitch", 25.0))).detect(scan);
    assertFinds(sight, Block.person(14, 3));
    assertThat(sight.counts()).containsEntry("height", Optional.of(8.0));
    assertThatThrownBy(() -> LIDAR.detect(scan)).hasMessageContaining("pitch");
  }

  @Test
  void tellsHowMuchItSeesAndRefusesToBeBlind() throws Exception {
    assertThat(LIDAR.detect(new Landscape((x, y) -> 0).scan(1.8, 16)).angle()).hasValue(60);
    Bytes boxedIn = new Landscape((x, y) -> 0, new Block(2, 0, 1, 9, 9)).scan(1.8, 16);
    assertThatThrownBy(() -> LIDAR.detect(boxedIn)).hasMessageContaining("shows no ground");
    assertThatThrownBy(() -> LIDAR.detect(Bytes.of(new byte[16_000])))
        .hasMessageContaining("shows no ground in 0 points");
  }

  /** Each block is found, and nothing is found that is not on a block. */
  private static void assertFinds(Sight sight, Block... blocks) {
    for (Block block : blocks) {
      assertThat(sight.detections()).as("%s", block).anyMatch(found -> isOn(block, found));
    }
    assertThat(sight.detections())
        .filteredOn(found -> Stream.of(blocks).noneMatch(block -> isOn(block, found)))
        .extracting(Detection::centre)
        .isEmpty();
  }

  private static boolean isOn(Block block, Detection found) {
    return found.outline().stream()
        .allMatch(corner -> block.distanceTo(corner.x(), corner.y()) < 0.3);
  }

  private static double apart(Detection detection, double x, double y) {
    return Math.hypot(detection.centre().x() - x, detection.centre().y() - y);
  }

  private static List<Detection> touching(
      List<Detection> all, double near, double far, double right, double left) {
    Geometry area = GEOMETRY.toGeometry(new Envelope(near, far, right, left));
    return all.stream().filter(detection -> shape(detection).intersects(area)).toList();
  }

  private static Geometry shape(Detection detection) {
    return GEOMETRY.createPolygon(
        Stream.concat(detection.outline().stream(), detection.outline().stream().limit(1))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }

  private static Bytes kitti(int scan) throws IOException {
    return Bytes.of(
        Files.readAllBytes(Prerequisite.data("lidar/kitti_00000" + scan + "_velodyne.bin")));
  }
}
