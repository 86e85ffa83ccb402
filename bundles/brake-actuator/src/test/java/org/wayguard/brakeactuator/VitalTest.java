package org.wayguard.brakeactuator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VitalTest {
  private final Vital vital = new Vital(100e-9);

  @Test
  void isDeadUntilTheFirstBeatAndThenForExactlyItsTimeout() {
    assertThat(vital.held(0)).isFalse();
    vital.fail();
    vital.beat(1000);
    assertThat(vital.held(1099)).isTrue();
    assertThat(vital.held(1100)).isFalse();
  }

  @Test
  void tellsOnceOfAGapThatHasHealed() {
    vital.beat(0);
    vital.beat(99);
    assertThat(vital.held(99)).isTrue();
    vital.beat(199);
    vital.beat(200);
    assertThat(vital.held(200)).isFalse();
    assertThat(vital.held(200)).isTrue();
  }

  @Test
  void tellsOnceOfAFailureThatHasHealed() {
    vital.report(true, 0);
    vital.report(false, 1);
    assertThat(vital.alive(1)).isFalse();
    vital.report(false, 2);
    vital.report(true, 3);
    assertThat(vital.held(3)).isFalse();
    assertThat(vital.held(3)).isTrue();
  }
}
