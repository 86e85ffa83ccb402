package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.BadInputException;

class SettingFileTest {
  @TempDir Path home;

  @Test
  void readsTextFromTheHomeInAnyUnicode() throws Exception {
    Files.writeString(home.resolve("own.key"), "one\r\ntwo", StandardCharsets.UTF_16);
    assertThat(file("own.key").text(8)).isEqualTo("one\ntwo\n");
    assertThatThrownBy(() -> file("own.key").text(7))
        .hasMessage("a.keyFile: " + home.resolve("own.key") + ": has more than 7 characters");
  }

  @Test
  void refusesWhatIsNoPlainFile() {
    assertThatThrownBy(() -> file("/dev/null").text(8)).hasMessageEndingWith("is not a plain file");
    assertThatThrownBy(() -> file("a\0b").text(8))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.keyFile: ");
  }

  @Test
  void takesATextOrAFileButNotBoth() throws Exception {
    assertThat(file("").orText("a.key", "", 8, String::length)).isEmpty();
    assertThat(file("").orText("a.key", "one", 8, String::length)).contains(3);
    assertThatThrownBy(() -> file("own.key").orText("a.key", "one", 8, String::length))
        .hasMessage("set a.key or a.keyFile, not both");
  }

  @Test
  void aRelativeFileMayLieInAHomeThatIsNotKnownYet() {
    assertThat(new SettingFile("a.keyFile", "own.key", Optional.empty()).findable()).isFalse();
    assertThat(new SettingFile("a.keyFile", "/own.key", Optional.empty()).findable()).isTrue();
    assertThat(file("own.key").findable()).isTrue();
  }

  private SettingFile file(String name) {
    return new SettingFile("a.keyFile", name, Optional.of(home));
  }
}
