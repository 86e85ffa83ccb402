package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Radio;

class WrapTest {
  private final Road road = new Road();

  /**
   * At a multiple of 2³² ms, GeoNetworking's timestamp and generationDeltaTime both start again.
   */
  @Test
  void camsKeepTheirTimeAndADenmIsForwardedAcrossAWrapOfItsTime() throws Exception {
    Instant wrap = ItsTime.ofMillis(165L << 32);
    road.clock.step(Duration.between(Radio.START, wrap.minusMillis(1250)));
    Car source = road.park(0);
    Car relay = road.park(100);
    road.clock.advance(1.22);

    source.den().trigger(Car.once(0, 1500));
    road.clock.advance(2);

    assertThat(source.sent(MessageType.DENM).get(0).read().time()).isBefore(wrap);
    assertThat(relay.sent(MessageType.DENM))
        .singleElement()
        .matches(sent -> sent.read().time().isAfter(wrap));
    assertThat(relay.heard(MessageType.CAM))
        .anyMatch(cam -> cam.time().isBefore(wrap))
        .anyMatch(cam -> cam.time().isAfter(wrap))
        .allSatisfy(
            cam ->
                assertThat(
                        Seconds.between(
                            cam.message().orElseThrow().time().orElseThrow(), cam.time()))
                    .isBetween(0.0, 0.2));
  }

  @Test
  void sequenceNumbersGoRoundSixteenBits() {
    Pseudonym pseudonym = new Pseudonym(road.park(0).context, Optional.empty());

    for (IntSupplier next :
        List.<IntSupplier>of(pseudonym::nextPacket, () -> pseudonym.nextAction().sequence())) {
      int[] lap = IntStream.generate(next).limit(65_536).sorted().toArray();
      assertThat(lap).isEqualTo(IntStream.range(0, 65_536).toArray());
    }
  }
}
