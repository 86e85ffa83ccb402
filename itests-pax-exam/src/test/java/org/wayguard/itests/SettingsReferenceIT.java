package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** docs/settings.md is made from Metatype; {@code -Dwayguard.writeSamples=true} writes it anew. */
class SettingsReferenceIT {
  private static final Path PAGE = Wayguard.PROJECT.resolve("docs/settings.md");

  private static final String INTRODUCTION =
      """
      # Settings

      This page is made from the bundles' Metatype descriptions, as `wayguard settings` is.
      [Running a station](station.md#settings) says how to change a setting. Where a PID ends in `~NAME`,
      put a name of your own there, once for each vehicle, geofence or sensor.
      """;

  @Test
  void thePageSaysWhatTheBundlesSay() throws IOException {
    Map<String, StringBuilder> sections = new TreeMap<>();
    for (JsonNode setting : Wayguard.rows("settings")) {
      String name = setting.get("name").asText();
      String preset = setting.get("default").asText();
      assertThat(setting.get("description").asText()).as(name).isNotBlank();
      sections
          .computeIfAbsent(name.substring(0, name.lastIndexOf('.')), pid -> new StringBuilder())
          .append(
              "| `%s` | %s | %s | %s |\n"
                  .formatted(
                      name.substring(name.lastIndexOf('.') + 1),
                      preset.isEmpty() ? "" : "`" + cell(preset) + "`",
                      cell(setting.get("range").asText()),
                      cell(setting.get("description").asText())));
    }
    StringBuilder page = new StringBuilder(INTRODUCTION);
    sections.forEach(
        (pid, rows) ->
            page.append(
                    "\n## `"
                        + pid
                        + "`\n\n| Key | Default | Takes | Meaning |\n|---|---|---|---|\n")
                .append(rows));
    if (Boolean.getBoolean("wayguard.writeSamples")) {
      Files.writeString(PAGE, page);
    }

    assertThat(Files.readString(PAGE)).isEqualTo(page.toString());
  }

  private static String cell(String text) {
    return text.replace("|", "\\|");
  }
}
