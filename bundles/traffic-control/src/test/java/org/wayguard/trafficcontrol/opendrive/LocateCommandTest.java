package org.wayguard.trafficcontrol.opendrive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.trafficcontrol.opendrive.Xodr.LINE;
import static org.wayguard.trafficcontrol.opendrive.Xodr.TWO_LANES;
import static org.wayguard.trafficcontrol.opendrive.Xodr.document;
import static org.wayguard.trafficcontrol.opendrive.Xodr.header;
import static org.wayguard.trafficcontrol.opendrive.Xodr.road;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import picocli.CommandLine;

class LocateCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  @TempDir Path folder;

  private int run(String header, String points, String format) throws Exception {
    Path map =
        Files.writeString(folder.resolve("m.xodr"), document(header + road(LINE, TWO_LANES)));
    LocateCommand command =
        CommandLine.populateCommand(new LocateCommand(), map.toString(), "-", "--format", format);
    return command.run(
        new Terminal(
            new ByteArrayInputStream(points.getBytes(StandardCharsets.UTF_8)),
            out,
            System.err,
            folder,
            false));
  }

  private List<String> lines() {
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void aBadRowGivesAnErrorRowAndTheRestGoOn() {
    assertThatThrownBy(() -> run("", "y;x\n-1,5;20\nabc;1\n50;50\n", "jsonl"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("standard input: ")
        .hasMessageContaining("line 3");
    assertThat(lines()).hasSize(3);
    assertThat(lines().get(0))
        .startsWith(
            "{\"x\":20.0,\"y\":-1.5,\"lanes\":[{\"road\":\"7\",\"lane\":-1,\"s\":20.0,\"t\":-1.5,\"type\":\"driving\",");
    assertThat(lines().get(1))
        .startsWith("{\"error\":")
        .contains("line 3", "abc", "is not a number");
    assertThat(lines().get(2)).isEqualTo("{\"x\":50.0,\"y\":50.0,\"lanes\":[]}");
  }

  @Test
  void theTableIsInWords() throws Exception {
    assertThat(run("", "x,y\n20,1\n", "table")).isZero();
    assertThat(lines().get(1)).contains("road 7 lane 1 (driving) s 20.00 t 1.00");
  }

  @Test
  void csvHoldsTheLanesAsJson() throws Exception {
    assertThat(run("", "x,y\n20,1\n0,9\n", "csv")).isZero();
    assertThat(lines()).hasSize(3).startsWith("x,y,lanes,error").endsWith("0.0,9.0,[],");
    assertThat(lines().get(1)).startsWith("20.0,1.0,\"[{\"\"road\"\":\"\"7\"\",\"\"lane\"\":1,");
  }

  @Test
  void positionsGetHeadingsFromTrueNorth() throws Exception {
    String header =
        header(
            "+proj=tmerc +lat_0=57 +lon_0=12",
            "<offset x='-2' y='-30' z='0' hdg='" + Math.PI / 2 + "'/>");
    assertThat(run(header, "latitude,longitude\n57,12\n", "jsonl")).isZero();
    assertThat(lines())
        .singleElement()
        .asString()
        .contains("\"lane\":-1,\"s\":30.0,\"t\":-2.0,", "\"heading\":0.0,");
  }

  @Test
  void positionsNeedAGeoReference() {
    assertThatThrownBy(() -> run("<header/>", "latitude,longitude\n57,12\n", "jsonl"))
        .hasMessage("m.xodr: line 2: <header> has no <geoReference>; only x and y can be located");
  }
}
