package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropFolderTest {
  @TempDir Path folder;
  private long now;

  private void drop(String... names) throws IOException {
    for (String name : names) {
      Files.writeString(
          folder.resolve(name), "x", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  private List<String> poll(DropFolder drops) throws IOException {
    now += 1_000_000_000L;
    return drops.poll(now).stream().map(d -> d.file().getFileName() + " " + d.missed()).toList();
  }

  @Test
  void handsOutNewFilesInOrderOnceTheyAreWritten() throws IOException {
    drop("m8.csv");
    DropFolder drops = new DropFolder(folder, 0.5, Optional.empty());
    assertThat(poll(drops)).isEmpty();
    drop("m10.csv", "m9.csv", "m13.csv", "m14.csv.part", ".m15.csv");
    assertThat(poll(drops)).isEmpty();
    drop("m10.csv");
    assertThat(poll(drops)).containsExactly("m9.csv 0");
    assertThat(poll(drops)).containsExactly("m10.csv 0", "m13.csv 2");
    assertThat(poll(drops)).isEmpty();
  }

  @Test
  void goesOnAfterItsPredecessorAndKnowsTimesOfDay() throws IOException {
    drop("120058.wav", "120059.wav", "120100.wav");
    assertThat(poll(new DropFolder(folder, 0, Optional.of("120058.wav"))))
        .containsExactly("120059.wav 0", "120100.wav 0");
  }

  @Test
  void waitsForItsFolder() throws IOException {
    DropFolder drops = new DropFolder(folder.resolve("later"), 0, Optional.empty());
    assertThatThrownBy(() -> poll(drops)).hasMessageEndingWith("later: no such folder");
    Files.createDirectory(folder.resolve("later"));
    drop("later/a");
    assertThat(poll(drops)).containsExactly("a 0");
  }
}
