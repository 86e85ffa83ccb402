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
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.PlainHome;

class StoredSettingsTest {
  @TempDir Path home;

  private final ManualClock clock = new ManualClock();
  private final List<Map<String, Map<String, Object>>> delivered = new ArrayList<>();

  private LayeredSettings start() throws BadInputException {
    LayeredSettings settings = ExampleSettings.of(Optional.empty(), delivered::add, clock);
    settings.attach(PlainHome.of(home));
    return settings;
  }

  private Path save(String text) throws IOException {
    return Files.writeString(home.resolve("settings.conf"), text);
  }

  @Test
  void aChangeKeepsTheFilesCommentsAndOutlivesTheProcess() throws Exception {
    Path file = save("# ours\nlink.udp.age = 3\nlink.udp.on=true\n");

    start()
        .change(Map.of("link.udp.age", "4", "link.udp.limit", "2"), Set.of("link.udp.on"), "test");

    assertThat(file).hasContent("# ours\nlink.udp.age=4\nlink.udp.limit=2\n");
    assertThat(start().changed()).isEqualTo(Map.of("link.udp.age", "4", "link.udp.limit", "2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "link.udp.age=99",
        "link.udp.aeg=1",
        "lnik.udp.age=1",
        "nonsense",
        "link.udp.peers=nobody"
      })
  void aBrokenFileLeavesTheLastGoodValuesNowAndAfterARestart(String line) throws Exception {
    LayeredSettings settings = start();
    settings.change(Map.of("link.udp.limit", "2"), Set.of(), "test");
    save("link.udp.limit=3\n" + line);

    assertThatThrownBy(settings::reload).hasMessageContaining("settings.conf");
    assertThat(settings.changed()).isEqualTo(Map.of("link.udp.limit", "2"));
    assertThat(start().changed()).isEqualTo(Map.of("link.udp.limit", "2"));
  }

  @Test
  void aValueThatIsNotUtf8IsNotStored() throws Exception {
    LayeredSettings settings = start();

    assertThatThrownBy(
            () -> settings.change(Map.of("link.udp.peers", "J\ufffdrgen"), Set.of(), "test"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not UTF-8");

    assertThat(delivered).isEmpty();
    assertThat(start().changed()).isEmpty();
  }

  @Test
  void aDamagedRevisionDoesNotStopTheStart() throws Exception {
    start().change(Map.of("link.udp.limit", "2"), Set.of(), "test");
    Files.writeString(home.resolve("settings-history/000002.conf"), "nonsense");

    assertThat(start().changed()).isEqualTo(Map.of("link.udp.limit", "2"));
  }

  @Test
  void theRulesAlsoHoldForAResetAndARollback() throws Exception {
    LayeredSettings settings = start();
    settings.change(Map.of("link.udp.peers", "locked", "link.udp.password", "x"), Set.of(), "test");
    Revision outdated = new Revision(1, clock.now(), "test", Map.of("link.udp.peers", "nobody"));

    assertThatThrownBy(() -> settings.change(Map.of(), Set.of("link.udp.password"), "test"))
        .hasMessageContaining("needs a password");
    assertThatThrownBy(() -> settings.restore(outdated)).hasMessageContaining("is no peer");
    settings.change(Map.of(), Set.of("link.udp.password", "link.udp.peers"), "test");

    assertThat(settings.stored()).isEmpty();
  }

  @Test
  void aChangeOverABrokenFileKeepsACopyOfIt() throws Exception {
    LayeredSettings settings = start();
    save("link.udp.age=99\n");

    settings.change(Map.of("link.udp.limit", "2"), Set.of(), "test");

    assertThat(home.resolve("settings.conf.refused")).hasContent("link.udp.age=99\n");
  }

  @Test
  void aNewHomesBrokenFileStopsTheStart() throws Exception {
    save("link.udp.age=99\n");

    assertThatThrownBy(this::start)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 0 up to 60");
  }

  @Test
  void aRollbackIsANewRevisionAndDeliversTheDefaultsAgain() throws Exception {
    LayeredSettings settings = start();
    settings.change(Map.of("link.udp.limit", "2"), Set.of(), "test");
    SettingsStore store = settings.store().orElseThrow();

    settings.restore(store.revision(1));

    assertThat(delivered)
        .containsExactly(Map.of("link.udp", Map.of("limit", 2)), Map.of("link.udp", Map.of()));
    assertThat(store.revision(3))
        .isEqualTo(new Revision(3, clock.now(), "rollback to 1", Map.of()));
  }

  @Test
  void aPowerCutBetweenTheFileAndItsRevisionGivesTheNewValues() throws Exception {
    start().change(Map.of("link.udp.limit", "2"), Set.of(), "test");
    Files.move(
        home.resolve("settings-history/000002.conf"),
        home.resolve("settings-history/.000002.conf.new"));

    assertThat(start().store().orElseThrow().revision(2).values())
        .isEqualTo(Map.of("link.udp.limit", "2"));
  }

  @Test
  void aStoredChangeEndsTheOverrideOfTheSameName() throws Exception {
    LayeredSettings settings = ExampleSettings.of(Optional.empty(), delivered::add, clock);
    settings.override(Map.of("link.udp.limit", "7", "link.udp.age", "7"));
    settings.attach(PlainHome.of(home));

    settings.change(Map.of("link.udp.limit", "2"), Set.of(), "test");

    assertThat(settings.changed()).isEqualTo(Map.of("link.udp.limit", "2", "link.udp.age", "7"));
    assertThat(settings.stored()).containsOnlyKeys("link.udp.limit");
  }

  @Test
  void aPasswordIsDeliveredAndNeverShownOrNoted() throws Exception {
    LayeredSettings settings = start();

    settings.change(Map.of("link.udp.password", "hunter2"), Set.of(), "test");

    assertThat(delivered.toString()).contains("hunter2");
    assertThat(settings.all() + " " + settings.changed() + clock.notes()).doesNotContain("hunter2");
  }

  @Test
  void aHeldChangeWaitsAndIsRefusedIfTheHoldLasts() throws Exception {
    LayeredSettings settings = start();
    settings.hold("other"::equals);
    Runnable release = settings.hold("link.udp"::equals);
    Callable<Boolean> change =
        () -> {
          settings.change(Map.of("link.udp.limit", "2"), Set.of(), "test");
          return true;
        };

    FutureTask<Boolean> refused = waiting(change);
    clock.advance(31);
    assertThatThrownBy(refused::get).hasMessageContaining("hangs in its start");
    FutureTask<Boolean> made = waiting(change);
    assertThat(delivered).isEmpty();
    release.run();

    assertThat(made.get()).isTrue();
    assertThat(delivered).hasSize(1);
  }

  private static FutureTask<Boolean> waiting(Callable<Boolean> work) {
    FutureTask<Boolean> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.start();
    while (thread.getState() != Thread.State.TIMED_WAITING && !task.isDone()) {
      Thread.onSpinWait();
    }
    return task;
  }

  @Test
  void aFileBeyondItsLimitsIsNeitherReadNorWritten() throws Exception {
    LayeredSettings settings = start();
    Map<String, String> tooLong = Map.of("link.udp.age", "0".repeat(70_000) + "3");
    assertThatThrownBy(() -> settings.change(tooLong, Set.of(), "test"))
        .hasMessageContaining("the limits are");
    settings.reload();
    assertThat(settings.changed()).isEmpty();

    for (String text : List.of("#\n".repeat(10_001), ("#".repeat(60_000) + "\n").repeat(18))) {
      save(text);
      assertThatThrownBy(settings::reload).hasMessageContaining("the limits are");
    }
  }
}
