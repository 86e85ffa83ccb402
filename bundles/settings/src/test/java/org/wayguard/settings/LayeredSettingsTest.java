package org.wayguard.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;

class LayeredSettingsTest {
  @TempDir Path folder;

  private final List<Map<String, Map<String, Object>>> delivered = new ArrayList<>();

  private LayeredSettings settings(String site) throws IOException {
    return ExampleSettings.of(
        Optional.of(Files.writeString(folder.resolve("settings.conf"), site)), delivered::add);
  }

  @Test
  void givesEachSettingsDomainForAForm() {
    Map<String, Settings.Domain> domains =
        ExampleSettings.of(Optional.empty(), news -> {}).domains();

    assertThat(domains.get("link.udp.limit"))
        .isEqualTo(
            new Settings.Domain(
                "Example",
                Settings.Type.WHOLE_NUMBER,
                false,
                OptionalDouble.of(1),
                OptionalDouble.of(10),
                List.of()));
    assertThat(domains.get("link.udp.password").type()).isEqualTo(Settings.Type.PASSWORD);
    assertThat(domains.get("link.udp.peers").list()).isTrue();
    assertThat(domains.get("link.udp.mode").choices()).containsExactlyInAnyOrder("slow", "fast");
  }

  @Test
  void overridesLieOverTheInstallationsFile() throws Exception {
    Settings settings = settings("# comment\nlink.udp.limit = 3\nlink.udp.age=4\nother.role=1\n");

    settings.override(Map.of("link.udp.limit", "1e1", "link.udp.mode", "FAST"));

    assertThat(delivered)
        .containsExactly(Map.of("link.udp", Map.of("limit", 10, "age", 4.0, "mode", "fast")));
    assertThat(settings.all())
        .contains(
            new Settings.Setting("link.udp.age", "4", "2", "a number from 0 up to 60", "Seconds."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "link.udp.limit|11|a whole number from 1 up to 10",
        "link.udp.limit|1.5|a whole number",
        "link.udp.age|NaN|from 0 up to 60",
        "link.udp.age|1,5|a number",
        "link.udp.age|''|a number",
        "link.udp.mode|quick|one of slow, fast",
        "link.udp.on|yes|one of true, false",
        "link.udp.limt|1|the nearest is link.udp.limit",
        "org.example.age|1|the nearest is link.udp.age"
      })
  void oneBadValueRefusesThemAll(String name, String value, String message) throws Exception {
    Settings settings = settings("");

    assertThatThrownBy(() -> settings.override(Map.of("link.udp.peers", "a,b", name, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(delivered).isEmpty();
  }

  @Test
  void aBrokenFileNamesItsLine() throws Exception {
    Settings settings = settings("link.udp.age=1\n\nlink.udp.age=2\n");

    assertThatThrownBy(() -> settings.override(Map.of()))
        .hasMessageEndingWith("settings.conf, line 3: link.udp.age is set twice");
  }
}
