package org.wayguard.trafficfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

class SimulatorLogsTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private List<Arrival> read(Path path) throws BadInputException {
    List<Arrival> all = new ArrayList<>();
    try (InputFile file = InputFile.open(path, warnings::add)) {
      TrafficFile traffic = TrafficFile.open(file);
      for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
        all.add(next.get());
      }
    }
    return all;
  }

  private List<Arrival> read(String text) throws Exception {
    return read(Files.writeString(folder.resolve("log"), text));
  }

  private static Motion motion(Arrival arrival) {
    return ((TraceRow) arrival).cam().motion();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCarInRealSumoMovesAsItsSpeedAndHeadingSay(boolean degrees) throws Exception {
    Path nodes =
        Files.writeString(
            folder.resolve("n.xml"),
            "<nodes><node id='a' x='9.0' y='50.0'/><node id='b' x='9.01' y='50.005'/></nodes>");
    Path edges =
        Files.writeString(
            folder.resolve("e.xml"), "<edges><edge id='ab' from='a' to='b' speed='20'/></edges>");
    Path routes =
        Files.writeString(
            folder.resolve("r.xml"),
            "<routes><vType id='t' sigma='0' speedDev='0'/><vehicle id='car.1' type='t' depart='0' departSpeed='20'><route edges='ab'/></vehicle></routes>");
    String net = folder.resolve("net.xml").toString();
    Path fcd = folder.resolve("fcd.xml");
    Run.of(
            Prerequisite.tool("netconvert"),
            "-X",
            "never",
            "-n",
            nodes.toString(),
            "-e",
            edges.toString(),
            "--proj.utm",
            "-o",
            net)
        .lines();
    Run.of(
            Prerequisite.tool("sumo"),
            "-X",
            "never",
            "--xml-validation.net",
            "never",
            "--xml-validation.routes",
            "never",
            "-n",
            net,
            "-r",
            routes.toString(),
            "--end",
            "11",
            "--fcd-output",
            fcd.toString(),
            "--fcd-output.geo",
            String.valueOf(degrees))
        .lines();

    List<Arrival> rows = read(fcd);

    Displacement way =
        motion(rows.get(0))
            .position()
            .orElseThrow()
            .to(motion(rows.get(10)).position().orElseThrow());
    assertThat(rows.get(10).time()).isEqualTo(Instant.ofEpochSecond(10));
    assertThat(way.length()).isCloseTo(200, within(0.3));
    assertThat(way.bearing()).isCloseTo(motion(rows.get(0)).heading().orElseThrow(), within(0.2));
    assertThat(motion(rows.get(0)).position().orElseThrow().latitude())
        .isCloseTo(degrees ? 50 : 0, within(0.01));
  }

  @Test
  void aBadVehicleIsOneRowAndACutEndsWithAWarning() throws Exception {
    List<Arrival> rows =
        read(
            """
        <fcd-export><timestep time="00:01:01.50">
        <vehicle id="7" x="1" y="two"/><vehicle id="7" x="1" y="2"/><vehicle id="8" x="1
        """);

    assertThat(((Unreadable) rows.get(0)).fault().toString())
        .isEqualTo("fcd: y: line 2: is no number");
    assertThat(rows.get(1).time()).isEqualTo(Instant.ofEpochMilli(61_500));
    assertThat(rows).hasSize(2);
    assertThat(warnings).singleElement().asString().contains("cut off");
  }

  @Test
  void anExternalEntityIsNotFetched() throws Exception {
    Path secret = Files.writeString(folder.resolve("secret"), "<vehicle id='1' x='1' y='1'/>");

    assertThat(
            read(
                "<!DOCTYPE x [<!ENTITY e SYSTEM '"
                    + secret.toUri()
                    + "'>]><fcd-export>&e;</fcd-export>"))
        .isEmpty();
  }

  @Test
  void theExtensionsLayoutGivesPseudonymsAndAllVectors() throws Exception {
    List<Arrival> rows =
        read(
            """
        {"type":2,"rcvTime":10.0,"pos":[0,0,0],"spd":[0,0,0],"hed":[-1,0,0]}
        {"type":3,"rcvTime":10.5,"sendTime":10.25,"sender":9,"senderPseudo":1092,"messageID":5,"pos":[30,40,0],"pos_noise":[3,4,0],"spd":[3,4,0],"acl":[-0.6,-0.8,0],"hed":[0.6,0.8,0]}
        {"type":3,"rcvTime":11.5,"sender":9,"po
        """);

    Motion own = ((EgoState) rows.get(0)).motion();
    Cam cam = ((TraceRow) rows.get(1)).cam();
    assertThat(own.heading()).hasValue(270);
    assertThat(cam.station()).isEqualTo(1092);
    assertThat(cam.time()).contains(Instant.ofEpochMilli(10_250));
    assertThat(own.position().orElseThrow().distanceTo(cam.motion().position().orElseThrow()))
        .isCloseTo(50, within(0.001));
    assertThat(cam.motion().speed()).hasValue(5);
    assertThat(cam.motion().acceleration().orElseThrow()).isCloseTo(-1, within(1e-9));
    assertThat(cam.motion().confidence().position()).contains(ErrorEllipse.circle(4));
    assertThat(rows.get(2)).isInstanceOf(Unreadable.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"name\":1}|no VeReMi log",
        "[{\"rcvTime\":1},{\"rcvTime\":2}]|on each line",
        "<net/>|<fcd-export>"
      })
  void otherJsonAndXmlIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "<!--, />%0999d, a tag or comment is longer",
    "'', <a%0900d/>, its different names have more",
    "'', <a b%0900d=\"\"/>, its different names have more",
    "'', <a xmlns=\"%0900d\"/>, its different names have more",
    "'', <?a%0900d?>, its different names have more"
  })
  void endsWhereTheXmlParserWouldFillTheMemory(String start, String unit, String cause)
      throws Exception {
    String xml = IntStream.range(0, 5000).mapToObj(unit::formatted).collect(Collectors.joining());
    assertThat(
            Reading.of(("<fcd-export>" + start + xml).getBytes(StandardCharsets.UTF_8)).warnings())
        .singleElement()
        .asString()
        .contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void readsFloatingCarDataWhateverItsComments(String charset) throws Exception {
    String xml =
        "<?xml version='1.0'?><!-- Malmö --><fcd-export><vehicle id='1' x='1' y='2'/></fcd-export>";
    assertThat(Reading.of(xml.getBytes(charset)).arrivals())
        .singleElement()
        .isInstanceOf(TraceRow.class);
  }

  private static Reading numbered(String start, String unit, int count) throws BadInputException {
    String rest =
        IntStream.range(0, count)
            .mapToObj(i -> unit.replace("#", "" + i))
            .collect(Collectors.joining());
    return Reading.of((start + rest).getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void boundsDepthNamespacesAndAttackers() throws Exception {
    assertThatThrownBy(() -> numbered("<fcd-export>", "<a>", 9))
        .hasMessageContaining("more than 8 deep");
    assertThat(numbered("<fcd-export><a", " xmlns:a#='b'", 11_000).warnings())
        .singleElement()
        .asString()
        .contains("more than 10000 namespaces");
    assertThatThrownBy(
            () -> numbered("", "{\"type\":4,\"attackerType\":1,\"sender\":#}\n", 100_001))
        .hasMessage("f: names more than 100000 attackers");
  }

  @Test
  void aSpeedThatNoFilterCouldCalculateWithIsMalformed() throws Exception {
    assertThat(
            numbered("type,rcvTime,sender,x_pos,y_pos,x_spd,y_spd\n", "3,1,#,0,0,1e308,1e308", 1)
                .outline())
        .containsExactly("veremi spd");
  }
}
