package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The proving ground's commands, with JTS and the embedded projection library inside Felix. */
class GeometryIT {
  @TempDir Path folder;

  /** 0.3 s at 3 m/s² from 8.33 m/s is 2.634 m, and braking from 9.23 m/s at 7 m/s² is 6.085 m. */
  @Test
  void aZoneHasItsStoppingDistance() {
    JsonNode zone =
        Wayguard.rows(
                "zone", "--speed", 8.33, "--acceleration", 3, "--deceleration", 7, "--delay", 0.3)
            .get(0);

    assertThat(zone.get("stoppingDistance").doubleValue()).isCloseTo(8.719, within(0.002));
    assertThat(zone.get("polygon").size()).isGreaterThan(4);
  }

  @Test
  void aPointIsFoundOnItsLaneThroughTheMapsProjection() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("road.xodr"),
            """
        <OpenDRIVE>
          <header revMajor="1" revMinor="6"><geoReference>+proj=tmerc +lat_0=50 +lon_0=9 +ellps=WGS84</geoReference></header>
          <road id="7" length="100" junction="-1">
            <planView><geometry s="0" x="-40" y="2" hdg="0" length="100"><line/></geometry></planView>
            <lanes><laneSection s="0"><center><lane id="0" type="none"/></center>
              <right><lane id="-1" type="driving"><width sOffset="0" a="3.5" b="0" c="0" d="0"/></lane></right>
            </laneSection></lanes>
          </road>
        </OpenDRIVE>
        """);
    Path points = Files.writeString(folder.resolve("points.csv"), "latitude,longitude\n50,9\n");

    JsonNode hit = Wayguard.rows("map", "locate", map, points).get(0).at("/lanes/0");

    assertThat(hit.get("lane").intValue()).isEqualTo(-1);
    assertThat(hit.get("s").doubleValue()).isCloseTo(40, within(0.001));
    assertThat(hit.get("t").doubleValue()).isCloseTo(-2, within(0.001));
  }
}
