package org.wayguard.surroundings.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.simulator.sensors.Ground;
import org.wayguard.simulator.sensors.PinholeCamera;
import org.wayguard.simulator.sensors.Solid;
import org.wayguard.simulator.sensors.Viewpoint;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.testsupport.Defaults;
import org.wayguard.trackmessages.SensorPoint;

class BoxDetectorTest {
  private static final PinholeCamera SHARP =
      new PinholeCamera(new PinholeCamera.Model(1920, 1080, 60, 5, 0, 0), 1);
  private static final Solid UPRIGHT = Solid.cylinder("person", 0.5, 1.7, 0);
  private static final Solid CROUCHING = Solid.cylinder("person", 0.5, 0.85, 0);

  private static BoxDetector detector(Map<String, ?> more) throws BadInputException {
    return new BoxDetector(Defaults.of(SensorSettings.class, Fields.of("angle", 60.0).and(more)));
  }

  private static Sight read(String text, Map<String, ?> settings) throws BadInputException {
    return detector(settings).detect(Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static Detection see(Solid solid, double height, double pitch, boolean heightKnown)
      throws BadInputException {
    Bytes boxes =
        SHARP.yolo(Viewpoint.of(0, 0, height, 90).pitched(pitch), Ground.LEVEL, List.of(solid));
    List<Detection> found =
        detector(Map.of("pitch", pitch, "height", heightKnown ? height : 0))
            .detect(boxes)
            .detections();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  private static double nearSide(Detection found) {
    return found.outline().stream().mapToDouble(SensorPoint::x).min().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 0, 10, 3",
    "1.5, 0, 70, -20",
    "6, 15, 12, -4",
    "6, 15, 60, 25",
    "12, 45, 10, 5"
  })
  void placesAPersonEitherWay(double height, double pitch, double x, double y) throws Exception {
    for (boolean heightKnown : List.of(false, true)) {
      Detection found = see(UPRIGHT.at(x, y, 0, 0), height, pitch, heightKnown);
      assertThat(Math.hypot(found.centre().x() - x, found.centre().y() - y)).isLessThan(0.15);
      assertThat(found.kind()).contains("person");
    }
  }

  @Test
  void theGroundPlacesAPersonWhoCrouchesAndThePapersRuleDoublesTheDistance() throws Exception {
    assertThat(see(CROUCHING.at(30, 2, 0, 0), 1.5, 0, false).centre().x())
        .isCloseTo(60, within(1.0));
    assertThat(see(CROUCHING.at(30, 2, 0, 0), 1.5, 0, true).centre().x())
        .isCloseTo(30, within(0.1));
    assertThat(see(CROUCHING.at(30, 2, 0, 0), 6, 15, true).centre().x()).isCloseTo(30, within(0.1));
  }

  @Test
  void aCarSeenFromAMastIsPlacedByItsNearSide() throws Exception {
    assertThat(nearSide(see(Solid.car().at(22.3, 0, 90, 0), 6, 15, true)))
        .isCloseTo(20, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.08})
  void risingGroundDoesNotPushAPersonTowardsTheHorizon(double rise) throws Exception {
    Bytes boxes =
        SHARP.json(
            Viewpoint.of(0, 0, 1.5, 90), new Ground(rise, 0), List.of(UPRIGHT.at(30, 0, 0, 0)));
    assertThat(detector(Map.of("height", 1.5)).detect(boxes).detections().get(0).centre().x())
        .isCloseTo(30, within(0.5));
  }

  @Test
  void aBoxThatThePicturesEdgeCutsCoversAllThatIsNearer() throws Exception {
    for (boolean heightKnown : List.of(false, true)) {
      Detection found = see(UPRIGHT.at(2, 0, 0, 0), 1.5, 0, heightKnown);
      assertThat(nearSide(found)).isZero();
      assertThat(found.outline()).anyMatch(corner -> corner.x() > 2.25);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0.75 0.5 0.02 0.17",
        "\ufeff\r\n0.0\t0.75 0.5 2e-2 0.17 0.9 12\r\n9 0.1 0.1 0.1 0.1\r\n2 0.5 0.5 0.1 0.1 0.2",
        "{\"boxes\":[{\"class\":\"Pedestrian\",\"box\":[740,415,760,585]}]}",
        "{\"width\":500,\"height\":250,\"boxes\":[{\"class\":0,\"box\":[370,82.5,380,167.5]}]}",
        "[{\"name\":\"person\",\"class\":3,\"confidence\":0.8,\"box\":{\"x1\":0.74,\"y1\":0.415,\"x2\":0.76,\"y2\":0.585}}]"
      })
  void readsEachFormOfTheSameBox(String text) throws Exception {
    // 170 of 1000 pixels for 1.7 m is 10 m, and a quarter of the width to the right 2.5 m.
    assertThat(
            read(text, Map.of("imageWidth", 1000, "imageHeight", 1000, "focalLength", 1000.0))
                .detections())
        .singleElement()
        .satisfies(
            it -> {
              assertThat(nearSide(it)).isCloseTo(10, within(1e-6));
              assertThat(it.centre().y() / it.centre().x()).isCloseTo(-0.25, within(1e-6));
              assertThat(it.kind()).contains("person");
            });
    assertThat(BoxDetector.recognises(Bytes.of(text.getBytes(StandardCharsets.UTF_8)))).isTrue();
  }

  @Test
  void aClassOfUnknownSizeIsKeptAndTakenToBeSmall() throws Exception {
    Sight sight =
        read(
            "0 0.5 0.4 0.1 0.1\n1 0.5 0.4 0.1 0.1",
            Map.of("classes", new String[] {"deer"}, "objectHeights", new String[] {"Deer = 1.5"}));
    assertThat(nearSide(sight.detections().get(0)))
        .isCloseTo(3 * nearSide(sight.detections().get(1)), within(1e-6));
    assertThat(sight.counts()).containsEntry("unknownSize", 1);
  }

  @Test
  void noBoxIsAClearViewAndABoxWithoutSizeStaysFinite() throws Exception {
    assertThat(read("", Map.of()).detections()).isEmpty();
    assertThat(read("{\"time\":12.5,\"boxes\":[]}", Map.of()).time())
        .contains(Instant.ofEpochMilli(12_500));
    assertThat(read("0 0.5 0.5 0 0\n0 1 1 0 0\n0 0 0 0 0", Map.of("height", 2.0)).detections())
        .hasSize(3)
        .allMatch(it -> Double.isFinite(it.range() + it.rangeError() + it.crossError()));
  }

  @Test
  void refusesAFrameWithAFault() {
    Map.of(
            "0 0.5 0.5 0.1 0.1\n0 0.5 0.",
            "line 2: a box is the numbers",
            "0 NaN 0.5 0.1 0.1",
            "line 1: a box is the numbers",
            "0 960 540 40 90",
            "line 1: the box lies outside the picture",
            "0.5 0.5 0.1 0.1 0.9",
            "line 1: the class must be a whole number",
            "{\"boxes\":[{\"class\":0,\"box\":[900,500,40,90]}]}",
            "box 1: the box has a negative size",
            "{\"boxes\":[{\"class\":0,\"box\":[900,5",
            "malformed JSON",
            "{\"objects\":[]}",
            "boxes is missing",
            "0 0.5 0.5 0.1 0.1\n".repeat(2049),
            "has 2049 boxes",
            " ".repeat(1 << 21),
            "has 2097152 bytes")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text, Map.of()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(message));
    assertThatThrownBy(() -> detector(Map.of("objectHeights", new String[] {"deer"})))
        .hasMessageContaining("CLASS=METRES");
    assertThatThrownBy(() -> detector(Map.of("angle", 360.0))).hasMessageStartingWith("angle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fußgänger", "car\\u0000"})
  void refusesAClassThatCannotBeWhatWasMeant(String name) {
    String text = "[{\"name\":\"" + name + "\",\"box\":[0.1,0.5,0.3,0.6]}]";
    Bytes frame = Bytes.of(text.getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> detector(Map.of()).detect(frame))
        .hasMessage("box 1: its class is not UTF-8, or holds a control character");
  }

  @ParameterizedTest
  @CsvSource({"NaN,Non-standard token 'NaN'", "/* wide */1,maybe a (non-standard) comment?"})
  void namesAFaultOfJsonWithoutTheParsersSwitches(String width, String cause) {
    assertThatThrownBy(() -> read("{\"width\":" + width + "}", Map.of()))
        .hasMessageEndingWith(cause);
  }
}
