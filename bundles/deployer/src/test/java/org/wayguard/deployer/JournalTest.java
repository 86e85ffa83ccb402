package org.wayguard.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.deployer.JournalEntry.Event;
import org.wayguard.testsupport.ManualClock;

class JournalTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path home;

  private void write(String detail) {
    Journal journal = new Journal(home, new ManualClock());
    journal.note(Event.REFUSED, Optional.empty(), detail);
    journal.flush();
  }

  private List<String> details() throws IOException {
    return Journal.read(home, warnings::add).stream().map(JournalEntry::detail).toList();
  }

  @Test
  void aLastLineTornAnywhereIsDropped() throws IOException {
    Path file = home.resolve("journal.tsv");
    write("first");
    int first = (int) Files.size(file);
    write("zweiter Schlüssel");
    byte[] whole = Files.readAllBytes(file);
    for (int length = first; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(details()).containsExactly("first");
      write("third");
      assertThat(details()).containsExactly("first", "third");
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLineOfAnotherFormatIsNamedAndADetailForgesNone() throws IOException {
    Files.writeString(home.resolve("journal.tsv"), "2\tsomething new\n");
    write("x\n1\t2026-01-01T00:00:00Z\tstop\t\t\t\t");
    assertThat(details()).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("journal.tsv: line 1");
  }

  @Test
  void theOldestEntriesGiveWay() throws IOException {
    Journal journal = new Journal(home, new ManualClock());
    for (int i = 0; i < 1000; i++) {
      journal.note(Event.SETTINGS, Optional.empty(), i + " " + "x".repeat(5000));
      if (i % 10 == 9) {
        journal.flush();
      }
    }
    List<Integer> numbers =
        details().stream()
            .map(detail -> Integer.valueOf(detail.substring(0, detail.indexOf(' '))))
            .toList();
    assertThat(numbers)
        .hasSizeBetween(250, 540)
        .isEqualTo(IntStream.range(1000 - numbers.size(), 1000).boxed().toList());
  }
}
