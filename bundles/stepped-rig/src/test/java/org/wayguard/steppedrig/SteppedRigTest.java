package org.wayguard.steppedrig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.rig.Rig;

class SteppedRigTest {
  private final SteppedRig rig = new SteppedRig(Instant.EPOCH, "car", Path.of("unused"));
  private final List<Object> seen = new ArrayList<>();

  @Test
  void aMessageWakesADutyBetweenItsRegularTurns() {
    Rig.Duty duty = rig.every("duty", 0.01, () -> seen.add(rig.clock().now().toEpochMilli()));
    rig.bus().subscribe("a", delivery -> duty.wake());
    rig.bus().publish("a", "{}");
    rig.advance(0.025);
    duty.close();
    rig.advance(1);

    assertThat(seen).containsExactly(0L, 2L, 10L, 20L);
  }

  /** The examples of MQTT 3.1.1, section 4.7.1. */
  @ParameterizedTest
  @CsvSource({
    "sport/#,sport,true",
    "sport/#,sport/tennis/player1,true",
    "'#',a/b,true",
    "sport/+,sport,false",
    "sport/+,sport/,true",
    "sport/tennis/+,sport/tennis/player1/ranking,false",
    "+/+,/finance,true",
    "+,/finance,false",
    "a.b,axb,false"
  })
  void filtersMatchAsInMqtt(String filter, String topic, boolean matches) {
    rig.bus().subscribe(filter, seen::add);
    rig.bus().publish(topic, "{}");
    rig.advance(1);

    assertThat(seen).hasSize(matches ? 1 : 0);
  }
}
