package org.wayguard.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  @TempDir Path temporary;

  @Test
  void aKilledProcesssCacheIsClearedAndOneInUseIsNot() throws IOException {
    Path left = Files.createDirectories(temporary.resolve("wayguard-felix-1/bundles")).getParent();
    Files.createFile(left.resolve("in-use"));

    try (Cache running = new Cache(temporary);
        Cache starting = new Cache(temporary)) {
      starting.sweep();

      assertThat(left).doesNotExist();
      assertThat(running.storage().getParent()).exists();
    }
    assertThat(temporary).isEmptyDirectory();
  }
}
