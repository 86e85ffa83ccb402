package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.api.security.SignatureStatus.INVALID;
import static org.wayguard.api.security.SignatureStatus.UNKNOWN_SIGNER;
import static org.wayguard.api.security.SignatureStatus.VALID;
import static org.wayguard.station.Bench.RADIO;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.testsupport.Radio;

/** Who signed a frame decides whose track it may move. */
class SignerTest {
  private final Bench bench = new Bench(Bench.LIMITS, Tally.approving("seen", 1));
  private final Ticket ticket = bench.authority.issue();

  private static List<SignatureStatus> signatures(List<Judgement> results) {
    return results.stream().map(result -> result.authentication().signature()).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void resultsComeInArrivalOrderWithAnyPool(int threads) throws Exception {
    Bench pooled = new Bench(Bench.limits(100, 60, threads));
    List<Frame> frames = Bench.drive(1, ticket, 600).subList(7, 600);

    List<Judgement> results = pooled.replay(frames);

    assertThat(results).extracting(Judgement::arrival).isEqualTo(frames);
    assertThat(results.get(592).sequence()).isEqualTo(593);
    assertThat(signatures(results.subList(0, 3))).containsOnly(UNKNOWN_SIGNER);
    assertThat(results.subList(3, 593)).allMatch(result -> result.authentication().trusted());
  }

  @Test
  void aFlippedBitIsInvalidAndMovesNoTrack() throws Exception {
    List<Frame> frames = Bench.drive(1, ticket, 4);
    frames.set(2, Radio.flipped(frames.get(2), -1));

    List<Judgement> results = bench.replay(frames);

    assertThat(signatures(results)).containsExactly(VALID, VALID, INVALID, VALID);
    assertThat(Bench.measure(results, "seen")).containsExactly(1.0, 2.0, 3.0, 3.0);
    assertThat(results.get(2).verdict()).contains(Verdict.NEUTRAL);
    assertThat(results.get(2).reasons())
        .extracting(Reason::code)
        .containsExactly("invalid-signature");
  }

  @Test
  void anInvalidFrameDoesNotEvenLeaveItsCertificate() throws Exception {
    List<Frame> frames = Bench.drive(1, ticket, 3);
    frames.set(0, Radio.flipped(frames.get(0), -1));

    assertThat(signatures(bench.replay(frames)))
        .containsExactly(INVALID, UNKNOWN_SIGNER, UNKNOWN_SIGNER);
  }

  @Test
  void theSameStationIdUnderAnotherSignerIsAnotherTrack() throws Exception {
    Ticket other = bench.authority.issue();

    List<Judgement> results =
        bench.replay(
            List.of(
                RADIO.signed(Radio.cruising(1, 0, 0), ticket, true),
                RADIO.signed(Radio.cruising(1, 0, 0.1), other, true),
                RADIO.unsigned(Radio.cruising(1, 0, 0.2)),
                RADIO.signed(Radio.cruising(1, 0, 0.3), bench.authority.issue(), false),
                RADIO.signed(Radio.cruising(1, 0, 0.4), ticket, false)));

    assertThat(Bench.measure(results, "seen")).containsExactly(1.0, 1.0, 1.0, 2.0, 2.0);
  }

  @Test
  void aFloodOfMadeUpSignersPushesOutNoTrustedOne() throws Exception {
    Bench small = new Bench(Bench.limits(3, 60, 1), Tally.approving("seen", 1));
    TestAuthority rogue = RADIO.authority(2);
    List<Judgement> results = new ArrayList<>();

    try (Replay replay = small.host.replay(small.options(), results::add)) {
      replay.accept(RADIO.signed(Radio.cruising(1, 0, 0), ticket, true));
      for (int station = 2; station < 12; station++) {
        replay.accept(RADIO.signed(Radio.cruising(station, 0, 0), rogue.issue(), true));
      }
      replay.accept(RADIO.signed(Radio.cruising(1, 0, 0.1), ticket, false));
      replay.flush();
      assertThat(replay.counters())
          .containsEntry("tracksEvicted", 8L)
          .containsEntry("certificatesEvicted", 8L);
    }

    assertThat(results.get(11).authentication().trusted()).isTrue();
    assertThat(results.get(11).measures()).containsEntry("seen", 2.0);
  }
}
