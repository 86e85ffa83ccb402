package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurableFileTest {
  @TempDir Path folder;

  @Test
  void leavesNoDraftWhetherItSucceedsOrFails() throws IOException {
    Path inTheWay = Files.createDirectory(folder.resolve("folder"));

    DurableFile.replace(folder.resolve("file"), "old");
    DurableFile.replace(folder.resolve("file"), "new");
    assertThatIOException().isThrownBy(() -> DurableFile.replace(inTheWay, "lost"));

    assertThat(folder.resolve("file")).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "folder");
  }
}
