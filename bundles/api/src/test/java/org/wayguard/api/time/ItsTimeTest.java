package org.wayguard.api.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItsTimeTest {
  /** The second row is the example that ETSI TS 102 894-2 gives for TimestampIts. */
  @ParameterizedTest
  @CsvSource({
    "2004-01-01T00:00:00Z,0",
    "2007-01-01T00:00:00Z,94694401000",
    "2016-12-31T23:59:59Z,410313603000",
    "2017-01-01T00:00:00Z,410313605000",
    "1970-01-01T00:00:00Z,-1072915200000"
  })
  void countsLeapSeconds(Instant utc, long millis) {
    assertThat(ItsTime.millis(utc)).isEqualTo(millis);
    assertThat(ItsTime.ofMillis(millis)).isEqualTo(utc);
  }

  @ParameterizedTest
  @CsvSource({"65530,65540,65530", "4,65530,65540", "100,131000,131172", "65535,-3,-1"})
  void unwrapsToTheClosestTime(long remainder, long near, long expected) {
    assertThat(ItsTime.unwrap(remainder, 65_536, ItsTime.ofMillis(near)))
        .isEqualTo(ItsTime.ofMillis(expected));
  }
}
