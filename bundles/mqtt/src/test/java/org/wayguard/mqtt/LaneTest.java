package org.wayguard.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayguard.testsupport.ManualClock;

class LaneTest {
  private final ManualClock clock = new ManualClock();
  private final Lane lane = new Lane("test", 2, 100, clock);

  @BeforeEach
  void open() {
    lane.open(() -> {});
  }

  @Test
  void isBoundedInBytesAndInCount() {
    assertThat(Stream.of(60, 41, 1, 1).map(size -> lane.offer("t", size, () -> new byte[0])))
        .containsExactly(true, false, true, false);
    assertThat(lane.tally.of(Lane.Fate.OVERFLOW)).isEqualTo(2);
  }

  @Test
  void whatHasGrownOldMakesRoomAndIsNeverSent() {
    lane.expireAfter(0.5);
    lane.offer("old", 100, () -> new byte[0]);
    clock.advance(0.51);

    assertThat(lane.offer("new", 100, () -> new byte[0])).isTrue();
    clock.advance(0.49);

    assertThat(lane.poll().map(Lane.Letter::topic)).contains("new");
    assertThat(lane.tally.of(Lane.Fate.STALE)).isEqualTo(1);
  }
}
