package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.station.Channel.Flow;
import org.wayguard.station.Channel.Source;
import org.wayguard.testsupport.Judgements;
import org.wayguard.testsupport.Radio;

class TriageTest {
  private static final int FULL_CHANNEL = 270;
  private static final int FLOOD = 24_300;

  /** Frames a second that the processor judges. */
  private static final int SPEED = 6000;

  private static final long STRANGERS = 1_000_000;

  private final Channel channel = new Channel();

  @Test
  void aColdStartAtAFullChannelLosesNothing() {
    channel.cars(1, FULL_CHANNEL, 50);

    channel.run(1, 0);
    channel.run(2.5, 1000);
    channel.run(3, SPEED);

    assertThat(channel.total(Counter.DROPPED)).isZero();
    assertThat(channel.queue.isDrained()).isTrue();
  }

  static Stream<Named<LongFunction<Source>>> floods() {
    Authentication selfMade =
        Judgements.signed(1, SignatureStatus.VALID, CertificateStatus.UNKNOWN_ISSUER);
    return Stream.of(
        Named.of("bad signatures", n -> Source.forged(STRANGERS + n)),
        Named.of(
            "a self-made certificate",
            n -> new Source(STRANGERS, STRANGERS, 0, selfMade, Verdict.APPROVED, false)),
        Named.of(
            "honest cars further off", n -> Source.honest(STRANGERS + n % 2430, 100.0 + n % 2430)),
        Named.of(
            "old frames of many signers", n -> near(STRANGERS + n % 999, Verdict.ERRONEOUS, false)),
        Named.of(
            "copies from many signers", n -> near(STRANGERS + n % 999, Verdict.APPROVED, true)),
        Named.of("one ticket at any rate", n -> Source.honest(STRANGERS, 0)),
        Named.of("one ticket under many addresses", n -> insider(STRANGERS + n % 999)),
        Named.of(
            "the neighbours' frames under other addresses",
            n ->
                new Source(
                    STRANGERS + n % FULL_CHANNEL,
                    1 + n % FULL_CHANNEL,
                    50,
                    Judgements.trusted(1 + n % FULL_CHANNEL),
                    Verdict.APPROVED,
                    false)));
  }

  @ParameterizedTest
  @MethodSource("floods")
  void noFloodCostsANeighbourAFrameOrMoreThanATenthOfASecond(LongFunction<Source> sources) {
    Flow neighbours = channel.cars(1, FULL_CHANNEL, 50);
    channel.run(1, SPEED);
    Flow flood = channel.flow(FLOOD, sources);
    channel.run(0.6, SPEED);

    channel.run(1, SPEED);

    assertThat(channel.shed("neighbour")).isZero();
    assertThat(neighbours.share()).isCloseTo(1, within(0.01));
    assertThat(neighbours.longestWait).isLessThan(0.11);
    assertThat(neighbours.judged + flood.judged).isEqualTo(SPEED);
  }

  @Test
  void aForgerOfAddressesHurtsOnlyThoseWhomItNames() {
    channel.cars(1, 200, 50);
    Flow spared = channel.cars(201, 70, 50);
    channel.run(1, SPEED);
    channel.flow(FLOOD, n -> Source.forged(1 + n % 200));
    channel.run(1.5, SPEED);

    channel.run(1, SPEED);

    assertThat(spared.share()).isCloseTo(1, within(0.02));
    assertThat(spared.longestWait).isLessThan(0.11);
    assertThat(channel.shed("overdrawn")).isGreaterThan(FLOOD);
  }

  @Test
  void nearerCarsTakeTheSeatsOfFartherOnesEvenInAFlood() {
    channel.cars(1, Neighbours.SEATS, 900);
    channel.run(0.5, SPEED);
    channel.flow(FLOOD / 4, n -> Source.forged(STRANGERS + n));
    channel.run(3, SPEED);
    Flow near = channel.cars(1001, 100, 20);
    channel.run(2, SPEED);

    channel.run(1, SPEED);

    assertThat(channel.queue.isOverloaded()).isTrue();
    assertThat(near.share()).isCloseTo(1, within(0.02));
  }

  @Test
  void thoseWhoHaveLeftGiveUpTheirSeats() {
    Flow gone = channel.cars(1, Neighbours.SEATS, 10);
    channel.run(0.5, SPEED);
    channel.end(gone);
    Flow far = channel.cars(1001, 100, 900);
    channel.run(3.5, SPEED);
    channel.flow(FLOOD, n -> Source.forged(STRANGERS + n));
    channel.run(0.6, SPEED);

    channel.run(1, SPEED);

    assertThat(far.share()).isCloseTo(1, within(0.02));
  }

  @Test
  void aProcessorTooSlowForTheNeighboursStaysCurrentAndStillHearsStrangers() {
    Flow neighbours = channel.cars(1, FULL_CHANNEL, 50);
    channel.run(1, SPEED);
    Flow strangers = channel.flow(5000, n -> Source.forged(STRANGERS + n));
    channel.run(3, 2000);

    channel.run(1, 2000);

    assertThat(channel.shed("neighbour")).isPositive();
    assertThat(neighbours.longestWait).isLessThan(0.51);
    assertThat(neighbours.judged).isGreaterThan(1800);
    assertThat(strangers.judged).isGreaterThan(100);
  }

  @Test
  void everyFrameIsAccountedForAndAnOverloadEnds() {
    Flow neighbours = channel.cars(1, FULL_CHANNEL, 50);
    Flow flood = channel.flow(FLOOD, n -> Source.forged(n % 2 == 0 ? 1 : STRANGERS + n));
    channel.run(0.5, SPEED);
    channel.run(0.7, 0);
    channel.queue.lost(7);
    channel.end(flood);
    channel.run(2, SPEED);
    long dropped = channel.total(Counter.DROPPED);

    channel.run(1, 0);
    channel.end(neighbours);
    channel.run(1, SPEED);

    assertThat(channel.queue.isDrained()).isTrue();
    assertThat(channel.total(Counter.DROPPED))
        .isEqualTo(dropped)
        .isEqualTo(channel.total(Counter.RECEIVED) - channel.total(Counter.JUDGED));
    List<Long> causes =
        Stream.of("socket", "full", "stranger", "overdrawn", "neighbour")
            .map(channel::shed)
            .toList();
    assertThat(causes).doesNotContain(0L);
    assertThat(causes.stream().mapToLong(Long::longValue).sum()).isEqualTo(dropped);
  }

  @Test
  void largeFramesFillItByTheirBytes() {
    Frame large = Frame.ethernet(Radio.START, Bytes.of(new byte[1 << 16]));

    long taken = IntStream.range(0, 200).filter(i -> channel.queue.add(Job.of(large))).count();

    assertThat(taken << 16).isEqualTo(8 << 20);
  }

  private static Source near(long id, Verdict verdict, boolean copy) {
    return new Source(id, id, 0, Judgements.trusted(id), verdict, copy);
  }

  private static Source insider(long address) {
    return new Source(address, address, 0, Judgements.trusted(STRANGERS), Verdict.APPROVED, false);
  }
}
