package org.wayguard.recency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecencyTableTest {
  private final RecencyTable<Integer, String> table = new RecencyTable<>(String::length);

  @Test
  void forgetsTheUntrustedFirstAndThenTheOldest() {
    table.put(1, "old", true, 3);
    table.put(2, "new", true, 3);
    table.put(3, "stranger", false, 3);

    assertThat(table.put(4, "newest", true, 3)).isEqualTo(1);
    assertThat(table.values()).containsExactly("old", "new", "newest");
    table.get(1);
    table.put(5, "last", true, 3);
    assertThat(table.values()).containsExactly("new", "newest", "last");
  }

  @Test
  void behavesLikeTwoLinkedHashMaps() {
    Map<Integer, String> trusted = new LinkedHashMap<>();
    Map<Integer, String> others = new LinkedHashMap<>();
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < 5000; step++) {
      int key = random.nextInt(12);
      String value = "x".repeat(random.nextInt(6));
      switch (random.nextInt(8)) {
        case 0 -> {
          table.remove(key);
          trusted.remove(key);
          others.remove(key);
        }
        case 1 -> {
          table.removeIf(value::equals);
          trusted.values().removeIf(value::equals);
          others.values().removeIf(value::equals);
        }
        case 2 -> {
          table.prune(held -> held.length() < 2);
          for (Map<Integer, String> part : List.of(trusted, others)) {
            List.copyOf(part.keySet()).stream()
                .takeWhile(old -> part.get(old).length() < 2)
                .forEach(part::remove);
          }
        }
        default -> {
          boolean trust = random.nextBoolean();
          table.put(key, value, trust, 8);
          trusted.remove(key);
          others.remove(key);
          (trust ? trusted : others).put(key, value);
          if (trusted.size() + others.size() > 8) {
            Map<Integer, String> first = others.isEmpty() ? trusted : others;
            first.remove(first.keySet().iterator().next());
          }
        }
      }
      List<String> expected =
          Stream.concat(trusted.values().stream(), others.values().stream()).toList();
      assertThat(table.values()).isEqualTo(expected);
      assertThat(table.weight()).isEqualTo(String.join("", expected).length());
      assertThat(table.trusts(key)).isEqualTo(trusted.containsKey(key));
    }
  }

  @Test
  void restoresASnapshotInItsOrder() {
    table.put(2, "b", false, 9);
    table.put(3, "c", true, 9);
    table.put(1, "a", true, 9);
    RecencyTable<Integer, String> copy = new RecencyTable<>();

    copy.restore(table.snapshot());

    assertThat(copy.values()).containsExactly("c", "a", "b");
    assertThat(copy.trusts(2)).isFalse();
  }
}
