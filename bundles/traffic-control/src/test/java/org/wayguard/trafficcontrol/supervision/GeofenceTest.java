package org.wayguard.trafficcontrol.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.trafficcontrol.supervision.ProvingGround.polygon;
import static org.wayguard.trafficcontrol.supervision.ProvingGround.ring;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Shape;

/** From 10 m/s the car stops in 11.6 m. */
class GeofenceTest {
  private static final String SQUARE = polygon(ring(0, -50, 100, 50));

  private ProvingGround ground;

  @BeforeEach
  void start(@TempDir Path folder) {
    ground = new ProvingGround(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "keep-out, zone, -14, ",
    "keep-out, zone, -12.5, geofence-in-margin",
    "keep-out, zone, -11, keep-out",
    "keep-out, zone, 50, keep-out",
    "keep-out, outline, -0.1, ",
    "keep-out, outline, 0.1, keep-out",
    "keep-in, zone, 86, ",
    "keep-in, zone, 89, keep-in",
    "keep-in, zone, -500, keep-in",
    "keep-in, outline, 99.9, ",
    "keep-in, outline, 4.7, keep-in",
    "speed-limit, zone, -0.1, ",
    "speed-limit, zone, 0.1, speed-limit",
    "speed-limit, zone, 50, speed-limit",
    "speed-limit, zone, 104.9, ",
    "direction, zone, 2, ",
    "direction, zone, 3, wrong-way"
  })
  void eachKind(String kind, String by, double east, @Nullable String reason) {
    ground.geofence("pit", Map.of("kind", kind, "by", by, "geoJson", SQUARE));
    assertThat(driveAt(east)).isEqualTo(Stream.ofNullable(reason).toList());
  }

  @Test
  void isChangedWhileRunning() {
    ground.geofence("pit", Map.of("kind", "direction", "heading", 100.0, "geoJson", SQUARE));
    assertThat(driveAt(50)).isEmpty();
    List<Shape> shapes = ground.supervisor.ground();
    assertThat(shapes).singleElement().returns("geofence", Shape::kind);
    assertThat(shapes.get(0).outline())
        .anyMatch(at -> at.distanceTo(ProvingGround.at(100, 50)) < 0.001);
    assertThat(ground.supervisor.ground()).isSameAs(shapes);

    ground.geofence("pit", Map.of("kind", "direction", "heading", 270.0, "geoJson", SQUARE));
    assertThat(ground.reasons("car")).containsExactly("wrong-way");
    ground.geofence("pit", Map.of("geoJson", SQUARE, "vehicles", new String[] {"bus"}));
    assertThat(ground.reasons("car")).isEmpty();
    ground.geofence("pit", Map.of("geoJson", SQUARE, "enabled", false));
    assertThat(ground.reasons("car")).isEmpty();
    ground.geofence("pit", Map.of("file", "gone.geojson"));
    assertThat(ground.reasons("car")).containsExactly("bad-setup");
  }

  @Test
  void polygonsJoinAndHolesAreOutside() {
    String features =
        Stream.of(SQUARE, polygon(ring(90, -50, 300, 50), ring(200, -1, 201, 1)))
            .map(area -> "{\"type\":\"Feature\",\"properties\":null,\"geometry\":" + area + "}")
            .collect(
                Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
    ground.geofence("area", Map.of("kind", "keep-in", "geoJson", features));
    assertThat(driveAt(95)).isEmpty();
    assertThat(driveAt(195)).containsExactly("keep-in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''|needs an area
          {"type":"Point","coordinates":[1,2]}|the type 'Point' is no area
          {"type":"FeatureCollection","features":[]}|has no polygon
          {"type":"Polygon","coordinates":[[[0,0],[0.1,0],[0.1,0.1],[0,0.1]]]}|ends with its first
          {"type":"Polygon","coordinates":[[[0,0],[0.1,0.1],[0.1,0],[0,0.1],[0,0]]]}|self-intersection
          {"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}|50 km
          {"type":"Polygon","coordinates":[[[367000,6406000]]]}|WGS 84
          {"type":|malformed JSON
          """)
  void aBadAreaIsRefused(String text, String why) {
    assertThatThrownBy(
            () -> new GeofenceRule().check(Map.of("service.pid", "geofence~pit", "geoJson", text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("geofence~pit")
        .hasMessageContaining(why);
  }

  private List<String> driveAt(double east) {
    ground.state("car", east, 0, 10, 90);
    return ground.reasons("car");
  }
}
