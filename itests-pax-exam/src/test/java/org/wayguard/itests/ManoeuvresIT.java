package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManoeuvresIT {
  @TempDir Path folder;

  @Test
  void aModelIsTrainedAndThenExcusesASwerve() throws IOException {
    Path model = folder.resolve("model.json");
    Path capture = Wayguard.PROJECT.resolve("samples/honest-and-liar.pcapng");

    List<JsonNode> origin = Wayguard.rows("train", capture, "--simulated", 12, "--model", model);
    List<JsonNode> rows =
        Wayguard.rows(
            "replay", swerve(), "--set", "kalman.gate=fixed", "--set", "hmm.model=" + model);

    assertThat(origin.get(0).get("origin").asText()).endsWith("rule-labelled");
    JsonNode last = rows.get(rows.size() - 1);
    assertThat(last.get("verdict").asText()).isEqualTo("approved");
    assertThat(last.get("deviation").asDouble()).isGreaterThan(1);
    assertThat(last.get("measures").get("laneChange").asDouble()).isEqualTo(1);
  }

  /** Eastwards on the equator, a car closes in on a slower one, and is then 1.6 m to the left. */
  private Path swerve() throws IOException {
    StringBuilder trace = new StringBuilder("time,station,latitude,longitude,speed,heading\n");
    for (int i = 0; i <= 25; i++) {
      double time = 1.8e9 + i / 5.0;
      trace.append(
          String.format(
              Locale.ROOT,
              "%.1f,2,0,%.8f,20,90%n%.1f,1,%.8f,%.8f,26,90%n",
              time,
              (60 + 4 * i) / 111_319.5,
              time,
              i < 25 ? 0 : 1.6 / 110_574,
              5.2 * i / 111_319.5));
    }
    return Files.writeString(folder.resolve("swerve.csv"), trace);
  }
}
