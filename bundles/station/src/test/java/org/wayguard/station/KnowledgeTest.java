package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.message.Cam;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.testsupport.Radio;

class KnowledgeTest {
  private static final int SENDERS = 4096;
  private static final Cam CAM = Radio.cruising(1, 0, 0);

  private final Limits limits = Bench.limits(SENDERS, 60, 1);
  private final Knowledge knowledge = new Knowledge(ReplayOptions.DEFAULT, () -> limits);

  @Test
  void aCrowdGetsShortTracksAndTakesNoHistoryFromOthers() {
    hear(1, 2, false, Radio.START);
    hear(100, SENDERS, false, Radio.START);
    hear(1, 2, false, Radio.START);
    hear(2, 3, true, Radio.START);

    assertThat(history(1)).as("heard before the crowd").isEqualTo(History.LENGTH);
    assertThat(history(2)).as("trusted").isEqualTo(History.LENGTH);
    assertThat(history(100)).isEqualTo(Knowledge.SHORT_HISTORY);
  }

  @Test
  void theRoomOfTracksThatEndOrArePushedOutIsFreeAgain() {
    hear(100, 100 + 2 * SENDERS, false, Radio.START);
    knowledge.sceneOf(sender(1), Radio.START.plusSeconds(61));

    hear(1, 500, false, Radio.START.plusSeconds(62));

    assertThat(history(499)).isEqualTo(History.LENGTH);
  }

  @Test
  void outsizedCertificatesAreKeptOnlyWhileThereIsRoomUnlessTheyAreTrusted() {
    Optional<Bytes> outsized = Optional.of(Bytes.of(new byte[8192]));
    for (int id = 0; id < 1000; id++) {
      knowledge.learn(new CertificateId(id), outsized, false);
    }
    knowledge.learn(new CertificateId(-1), outsized, true);
    knowledge.learn(new CertificateId(-2), Optional.of(Bytes.of(new byte[200])), false);

    assertThat(knowledge.sizes())
        .containsEntry("certificates", Knowledge.CERTIFICATE_BYTES / 8192 + 2);
  }

  /** The senders take turns, until each has sent enough for a full track. */
  private void hear(int from, int to, boolean trusted, Instant time) {
    for (int turn = 0; turn < History.LENGTH; turn++) {
      for (int station = from; station < to; station++) {
        SenderTrack track = knowledge.sceneOf(sender(station), time).track();
        Judged message = new Judged(Observation.unsigned(time, CAM), Verdict.APPROVED, List.of());
        knowledge.remember(
            knowledge.rationed(track.after(message, Memories.NONE), trusted), trusted);
      }
    }
  }

  private int history(int station) {
    return knowledge.track(sender(station)).orElseThrow().history().size();
  }

  private static Sender sender(int station) {
    return new Sender(Optional.empty(), station);
  }
}
