package org.wayguard.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of MQTT 3.1.1, clause 4.7. */
class TopicsTest {
  @ParameterizedTest
  @CsvSource({
    "sport/tennis/player1/#, sport/tennis/player1, true",
    "sport/tennis/player1/#, sport/tennis/player1/score/wimbledon, true",
    "sport/tennis/+, sport/tennis/player1/ranking, false",
    "sport/+, sport, false",
    "sport/+, sport/, true",
    "+/+, /finance, true",
    "+, /finance, false",
    "+/monitor/Clients, $SYS/monitor/Clients, false",
    "$SYS/monitor/+, $SYS/monitor/Clients, true"
  })
  void matches(String filter, String topic, boolean expected) {
    assertThat(Topics.matches(filter, topic)).isEqualTo(expected);
  }

  @Test
  void aWildcardTakesAWholeLevel() {
    assertThat(List.of("#", "+", "sport/tennis/#", "+/tennis/#", "sport/+/player1"))
        .allMatch(Topics::isFilter);
    assertThat(List.of("", "sport/tennis#", "sport/tennis/#/ranking", "sport+"))
        .noneMatch(Topics::isFilter);
  }
}
