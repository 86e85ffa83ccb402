package org.wayguard.trafficcontrol.opendrive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Maps that others made, against esmini, libOpenDRIVE and SUMO. */
class ReferenceMapsTest {
  private static final double LIMIT = 0.05;

  private static RoadMap read(Path path) throws BadInputException {
    try (InputFile file = InputFile.open(path, warning -> assertThat(warning).isNull())) {
      return RoadMap.read(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GaragePlanHighRes",
        "Town01",
        "curves_elevation",
        "e6mini",
        "fabriksgatan",
        "lane_offset_intersection",
        "multi_intersections",
        "two_plus_one",
        "velodrome"
      })
  void findsEveryLaneCentre(String name) throws Exception {
    RoadMap map = read(Prerequisite.data("opendrive/" + name + ".xodr"));
    List<String> rows =
        Files.readAllLines(Prerequisite.data("opendrive/" + name + ".expected.csv"));
    assertThat(rows.get(0)).startsWith("road,lane,s,t,width,x_libodr,y_libodr,");
    double worst = 0;
    int centres = 0;
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      int lane = Integer.parseInt(cells[1]);
      double s = Double.parseDouble(cells[2]);
      double t = Double.parseDouble(cells[3]);
      // libOpenDRIVE's points, since it alone measures t in the banked surface.
      List<LaneHit> hits =
          map.locate(new MapPoint(Double.parseDouble(cells[5]), Double.parseDouble(cells[6])));
      OptionalDouble error =
          hits.stream()
              .filter(
                  hit -> hit.id().road().equals(cells[0]) && (lane == 0 || hit.id().lane() == lane))
              .mapToDouble(hit -> Math.hypot(hit.s() - s, hit.t() - t))
              .min();
      // Lane 0 is the reference line, which a lane offset may leave outside every lane.
      if (lane != 0 || error.isPresent()) {
        assertThat(error.orElse(Double.MAX_VALUE)).as("%s: %s", row, hits).isLessThan(LIMIT);
        worst = Math.max(worst, error.orElseThrow());
        centres++;
      }
    }
    assertThat(centres).isGreaterThan(rows.size() / 2);
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d points, worst %.2f mm%n",
        name,
        centres,
        rows.size() - 1,
        worst * 1000);
  }

  @Test
  void thePoly3RoadFollowsNetconvertsLine(@TempDir Path folder) throws Exception {
    Path path = Prerequisite.data("opendrive/poly3_and_border_record.xodr");
    RoadMap map = read(path);
    Run.of(
            Prerequisite.tool("netconvert"),
            "--xml-validation=never",
            "--offset.disable-normalization",
            "--precision=4",
            "--opendrive.curve-resolution=1",
            "--opendrive-files",
            path.toString(),
            "--plain-output-prefix",
            folder.resolve("p").toString())
        .lines();
    List<String> points =
        Pattern.compile("<edge id=\"-.*? shape=\"(.*?)\"")
            .matcher(Files.readString(folder.resolve("p.edg.xml")))
            .results()
            .flatMap(edge -> Stream.of(edge.group(1).split(" ", -1)))
            .toList();
    assertThat(points).hasSizeGreaterThan(250);
    double worst = 0;
    for (String point : points) {
      String[] xy = point.split(",", -1);
      List<LaneHit> hits =
          map.locate(new MapPoint(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])));
      assertThat(hits).as(point).isNotEmpty();
      worst = Math.max(worst, Math.abs(hits.get(0).t()));
    }
    assertThat(worst).isLessThan(LIMIT);
    System.out.printf(
        Locale.ROOT, "poly3: %d points, worst %.2f mm%n", points.size(), worst * 1000);
  }

  @Test
  void eachPoly3EndsWhereTheNextStarts() throws Exception {
    try (InputFile file =
        InputFile.open(
            Prerequisite.data("opendrive/poly3_and_border_record.xodr"), warning -> {})) {
      MapXml xml = new MapXml(file);
      assertThat(xml.next().orElseThrow().name()).isEqualTo("header");
      List<Slice> joints =
          new PlanView(() -> 0, warning -> {})
              .read(xml.next().orElseThrow()).stream()
                  .filter(slice -> slice.s(0) == slice.s(1))
                  .toList();
      assertThat(joints).hasSize(34);
      double worst =
          joints.stream()
              .mapToDouble(joint -> joint.at(0).distanceTo(joint.at(1)))
              .max()
              .orElseThrow();
      assertThat(worst).isLessThan(0.001);
      System.out.printf(Locale.ROOT, "poly3 joints: worst %.3f mm%n", worst * 1000);
    }
  }
}
