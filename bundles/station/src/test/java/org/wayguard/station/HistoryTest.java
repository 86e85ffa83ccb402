package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.SignatureStatus;

class HistoryTest {
  private static final Instant START = Instant.parse("2026-05-04T09:00:00Z");

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void givesBackTheLastMessagesAsTheyWere() {
    List<Judged> all = new ArrayList<>();
    History history = History.EMPTY;
    for (int i = 0; i < 1000; i++) {
      all.add(any(i));
      history = history.and(all.get(i));
      List<Judged> expected = all.subList(Math.max(0, all.size() - History.LENGTH), all.size());

      assertThat(history.equals(expected)).as("after %d messages", i).isTrue();
      assertThat(history.opened().equals(expected)).isTrue();
      assertThat(history.topSpeed())
          .isEqualTo(
              expected.stream()
                  .filter(judged -> judged.verdict() != Verdict.ERRONEOUS)
                  .mapToDouble(judged -> judged.observation().message().motion().speed().orElse(0))
                  .max()
                  .orElse(0));
    }
  }

  @Test
  void twoThatGoOnFromOneHistoryLeaveEachOtherAlone() {
    List<Judged> past = List.of(any(0), any(1), any(2));
    History common = History.EMPTY.and(past.get(0)).and(past.get(1)).and(past.get(2));
    Judged deciding = any(3);
    Judged shadow = any(4);

    History first = common.and(deciding);
    History second = common.and(shadow);

    assertThat(common).isEqualTo(past);
    assertThat(first.last(2)).containsExactly(past.get(2), deciding);
    assertThat(second.last(2)).containsExactly(past.get(2), shadow);
  }

  @Test
  void findsWhatAPassOverAllMessagesFinds() {
    History history = History.EMPTY;
    for (int i = 0; i < 200; i++) {
      Judged next = any(random.nextInt(40));
      List<Judged> expected = new ArrayList<>(history);
      expected.removeIf(past -> !past.observation().resembles(next.observation()));
      Collections.reverse(expected);

      assertThat(history.alike(next.observation())).isEqualTo(expected);
      history = history.and(next);
    }
  }

  /** Any field may be absent, and a time may lie beyond what nanoseconds can count. */
  private Judged any(int tenth) {
    Instant received = START.plusMillis(100L * tenth).plusNanos(random.nextInt(1000));
    Instant[] times = {
      START.plusMillis(100L * tenth), Instant.EPOCH.minusNanos(1), Instant.ofEpochSecond(1L << 40)
    };
    Motion motion =
        new Motion(
            maybe(new Position(random.nextDouble(-90, 90), random.nextDouble(-180, 180))),
            number(),
            number(),
            number(),
            number(),
            number(),
            random.nextInt(9) == 0,
            new Confidence(
                maybe(
                    new ErrorEllipse(
                        random.nextDouble(), random.nextDouble(), random.nextDouble())),
                number(),
                number()));
    Cam cam =
        new Cam(
            7 + random.nextInt(9) / 8,
            random.nextInt(9) == 0 ? StationType.BUS : StationType.PASSENGER_CAR,
            maybe(times[random.nextInt(9) / 7]),
            motion,
            random.nextInt(9) == 0 ? number() : OptionalDouble.of(4.5),
            random.nextInt(9) == 0 ? number() : OptionalDouble.of(1.8),
            random.nextInt(9) == 0 ? OptionalInt.of(2) : OptionalInt.empty(),
            random.nextInt(9) == 0 ? Set.of(Cam.Control.BRAKE_PEDAL) : Set.of(),
            Optional.empty());
    Optional<CertificateId> signer = Optional.of(new CertificateId(random.nextInt(9) / 8));
    return new Judged(
        new Observation(
            new Sender(signer, 7),
            received,
            cam,
            random.nextInt(9) == 0
                ? Authentication.of(SignatureStatus.VALID, signer)
                : Authentication.UNSIGNED,
            maybe(times[random.nextInt(9) / 8 * 2]),
            random.nextInt(100)),
        random.nextInt(9) == 0 ? Verdict.ERRONEOUS : Verdict.APPROVED,
        random.nextInt(9) == 0 ? List.of(new Reason("stale", "old")) : List.of());
  }

  private <T> Optional<T> maybe(T value) {
    return random.nextInt(4) == 0 ? Optional.empty() : Optional.of(value);
  }

  private OptionalDouble number() {
    return random.nextInt(4) == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(random.nextDouble(50));
  }
}
