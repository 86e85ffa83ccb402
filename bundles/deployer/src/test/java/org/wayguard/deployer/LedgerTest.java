package org.wayguard.deployer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;
import org.wayguard.api.data.BadInputException;

class LedgerTest {
  private final List<String> damage = new ArrayList<>();
  @TempDir Path home;

  private Ledger open() throws Exception {
    return Ledger.open(home, damage::add);
  }

  private static Release stored(Ledger ledger, int version) throws IOException {
    return new Release(
        "a", new Version(version, 0, 0), ledger.store(new byte[] {(byte) version}), version == 12);
  }

  @Test
  void theLastTenReleasesOutlastARestartAndNothingElseDoes() throws Exception {
    Ledger ledger = open();
    List<Release> all = new ArrayList<>();
    for (int version = 1; version <= 12; version++) {
      all.add(stored(ledger, version));
    }
    ledger.commit("a", all);
    Files.createFile(home.resolve("bundles/.state.new"));

    Ledger again = open();
    again.sweep(List.of(all.get(0).digest()));
    assertThat(again.history("a")).isEqualTo(all.subList(2, 12));
    assertThat(Folders.list(home.resolve("bundles")))
        .hasSize(12)
        .doesNotContain(again.jar(all.get(1).digest()));
    assertThat(damage).isEmpty();
  }

  @Test
  void aStateCutAnywhereIsSetAsideWithItsJars() throws Exception {
    Ledger ledger = open();
    Release release = stored(ledger, 1);
    ledger.commit("a", List.of(release));
    String whole = Files.readString(home.resolve("bundles/state"));
    for (int length : new int[] {0, 5, whole.indexOf('\n') + 1, 40, whole.lastIndexOf("end")}) {
      Files.writeString(home.resolve("bundles/state"), whole.substring(0, length));
      assertThat(open().names()).isEmpty();
    }
    assertThat(damage).hasSize(5);
    assertThat(Folders.list(home))
        .anyMatch(aside -> Files.exists(aside.resolve(release.digest() + ".jar")));
  }

  @Test
  void aNewerFormatIsLeftAlone() throws Exception {
    open();
    Path state = Files.writeString(home.resolve("bundles/state"), "wayguard-bundles 2\n");
    assertThatThrownBy(this::open)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("format 2");
    assertThat(state).exists();
  }

  @Test
  void whatCannotBeWrittenIsNotPromisedOrIsWrittenLater() throws Exception {
    Ledger ledger = open();
    Release release = stored(ledger, 1);
    ledger.commit("a", List.of(release));
    Path obstacle = Files.createDirectories(home.resolve("bundles/.state.new/full"));
    assertThatThrownBy(() -> ledger.commit("a", List.of())).isInstanceOf(IOException.class);
    assertThat(ledger.history("a")).containsExactly(release);

    ledger.concede("a", List.of());
    ledger.sweep(List.of());
    assertThat(ledger.jar(release.digest())).as("the file still names it").exists();
    Files.delete(obstacle);
    ledger.catchUp();
    assertThat(open().names()).isEmpty();
  }
}
