package org.wayguard.trafficcontrol.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import picocli.CommandLine;

class ZoneCommandTest {
  private static final Pattern PAIR = Pattern.compile("\\[(-?[0-9.]+), ?(-?[0-9.]+)]");

  @Test
  void printsEachFormat() throws Exception {
    String json = zone("--speed 22.22 --format jsonl");
    assertThat(json)
        .startsWith("{\"model\":\"envelope\",\"stoppingDistance\":44.982")
        .contains("\"polygon\":[[")
        .hasLineCount(1);
    String csv = zone("--speed 22.22 --format csv");
    assertThat(csv).startsWith("model,stoppingDistance,polygon").hasLineCount(2);
    assertThat(polygon(csv).toText()).isEqualTo(polygon(json).toText());
    assertThat(zone("--speed 22.22"))
        .contains("44.982")
        .hasLineCount(4 + polygon(json).getNumPoints());
  }

  @Test
  void printsTheRelativeDistanceBehindALeader() throws Exception {
    assertThat(zone("--speed 22.22 --leader-speed 22.22 --leader-deceleration 8 --format jsonl"))
        .contains("\"relativeDistance\":14.12");
  }

  @Property(tries = 20, seed = "9", shrinking = ShrinkingMode.OFF)
  void printsAValidRingRoundTheZone(@ForAll long seed, @ForAll ZoneModel model) throws Exception {
    Random random = new Random(seed);
    BrakingPaths vehicle = EnvelopeTest.anyVehicle(random);
    Body body = vehicle.body();
    Limits limits = vehicle.limits();
    double error = random.nextBoolean() ? 0 : random.nextDouble(3);
    String options =
        Fields.of("speed", vehicle.speed())
            .and("age", vehicle.age())
            .and("width", body.width())
            .and("front", body.front())
            .and("rear", body.rear())
            .and("wheelbase", limits.wheelbase())
            .and("steering-angle", limits.steeringAngle())
            .and("acceleration", limits.acceleration())
            .and("deceleration", limits.deceleration())
            .and("delay", limits.delay())
            .and("friction", limits.friction())
            .and("position-error", error)
            .and("model", model)
            .entrySet()
            .stream()
            .map(option -> "--" + option.getKey() + " " + option.getValue())
            .collect(Collectors.joining(" "));
    Polygon printed = polygon(zone(options + " --format jsonl"));
    Polygon exact =
        model
            .zone(body, limits, vehicle.speed(), vehicle.age(), Leader.NONE)
            .grownBy(error)
            .polygon();
    assertThat(printed.isValid()).as(options).isTrue();
    assertThat(Orientation.isCCW(printed.getCoordinates())).as(options).isTrue();
    assertThat(printed.covers(exact)).as(options).isTrue();
    assertThat(printed.getArea() - exact.getArea()).isLessThan(0.001 * exact.getLength());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --speed NaN                         | --speed must be from -150 to 150 m/s, not NaN
          --speed 1 --deceleration -7         | --deceleration must be from 0.1 to 30 m/s², not -7.0
          --speed 1 --steering-angle 90       | --steering-angle must be from 1 to 85 degrees
          --speed 1 --friction 0              | --friction must be from 0.01 to 5, not 0.0
          --speed 1 --position-error Infinity | --position-error must be from 0 to 100 m
          --speed 1 --age -1                  | --age must be from 0 to 10 s
          --speed 1 --leader-speed -1         | --leader-speed must be from 0 to 150 m/s
          --speed 1 --model round             | --model must be envelope or paper, not 'round'
          """)
  void refusesWithTheRange(String options, String message) {
    assertThatThrownBy(() -> zone(options))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  static String zone(String options) throws BadInputException, IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ZoneCommand command = CommandLine.populateCommand(new ZoneCommand(), options.split(" ", -1));
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), out, System.err, Path.of(""), false);
    assertThat(command.run(terminal)).isZero();
    return out.toString(StandardCharsets.UTF_8);
  }

  static Polygon polygon(String output) {
    return Outlines.PLANE.createPolygon(
        PAIR.matcher(output).results().map(ZoneCommandTest::point).toArray(Coordinate[]::new));
  }

  private static Coordinate point(MatchResult pair) {
    return new Coordinate(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)));
  }
}
