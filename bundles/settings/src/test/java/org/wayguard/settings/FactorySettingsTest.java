package org.wayguard.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.PlainHome;

class FactorySettingsTest implements SettingsRule {
  @TempDir Path folder;
  private final List<Map<String, Map<String, Object>>> delivered = new ArrayList<>();
  private final List<Map<String, String>> checked = new ArrayList<>();
  private LayeredSettings settings;

  @Override
  public String pid() {
    return "vehicle";
  }

  @Override
  public void check(Map<String, String> values) {
    checked.add(values);
  }

  @BeforeEach
  void attach() throws Exception {
    Catalogue catalogue =
        new Catalogue(List.of(FactorySettingsTest.class.getResource("/factory-metatype.xml")));
    settings =
        new LayeredSettings(
            new LayeredSettings.Surroundings(
                () -> catalogue,
                () -> List.of(this),
                Optional::empty,
                delivered::add,
                Optional.empty(),
                new ManualClock()));
    settings.attach(new PlainHome(folder, 1, List.of()));
    settings.change(Map.of("vehicle~a.width", "1.5", "vehicle~b.key", "secret"), Set.of(), "test");
  }

  @Test
  void eachInstanceIsCheckedDeliveredAndListedByItself() {
    assertThat(delivered)
        .containsExactly(
            Map.of("vehicle~a", Map.of("width", 1.5), "vehicle~b", Map.of("key", "secret")));
    assertThat(checked)
        .containsExactly(
            Map.of("service.pid", "vehicle~a", HOME, folder.toString(), "width", "1.5", "key", ""),
            Map.of(
                "service.pid",
                "vehicle~b",
                HOME,
                folder.toString(),
                "width",
                "2",
                "key",
                "secret"));
    assertThat(settings.all())
        .map(one -> one.name() + "=" + one.value())
        .containsExactly(
            "vehicle~NAME.key=",
            "vehicle~NAME.width=2",
            "vehicle~a.key=",
            "vehicle~a.width=1.5",
            "vehicle~b.key=********",
            "vehicle~b.width=2");
    assertThat(settings.changed()).containsOnlyKeys("vehicle~a.width");
  }

  @Test
  void anInstanceIsRemovedByItsPid() throws Exception {
    checked.clear();
    settings.change(Map.of(), Set.of("vehicle~a"), "test");
    assertThat(delivered.get(1)).isEqualTo(Map.of("vehicle~a", Map.of()));
    assertThat(settings.stored()).containsOnlyKeys("vehicle~b.key");
    assertThat(checked).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vehicle~a.widht | the nearest is vehicle~a.width",
        "vehicle.width | the nearest is vehicle~NAME.width",
        "vehicle~NAME.width | a name of your own",
        "vehicle~a/b.width | a name of your own",
        "vehicle~c.width | from 1 up to 3"
      })
  void refusesWithTheRemedy(String name, String remedy) {
    assertThatThrownBy(() -> settings.change(Map.of(name, "7"), Set.of(), "test"))
        .hasMessageContaining(remedy);
  }
}
