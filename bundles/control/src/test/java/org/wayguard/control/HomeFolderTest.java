package org.wayguard.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HomeFolderTest {
  @TempDir Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLockOutlastsAReaderOfTheHomeAndASecondOpening() throws Exception {
    try (HomeFolder home = HomeFolder.open(folder, List.of());
        Stream<Path> files = Files.list(home.folder())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readAllBytes(file)).isNotEmpty();
      }
      assertThatThrownBy(() -> HomeFolder.open(folder, List.of()))
          .hasMessageContaining("another station is running");

      Object inode = Files.getAttribute(folder.resolve("control/lock"), "unix:ino");
      assertThat(Files.readString(Path.of("/proc/locks"))).contains(":" + inode + " ");
    }
  }

  @Test
  void aHomeKeepsItsIdAndCanBeOpenedAgain() throws Exception {
    HomeFolder first = HomeFolder.open(folder, List.of());
    first.close();

    try (HomeFolder second = HomeFolder.open(folder, List.of())) {
      assertThat(second.id()).isEqualTo(first.id());
    }
  }
}
