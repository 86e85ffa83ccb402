package org.wayguard.crosschecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.crosschecks.Road.LYING;
import static org.wayguard.crosschecks.Road.at;
import static org.wayguard.crosschecks.Road.cam;
import static org.wayguard.crosschecks.Road.car;
import static org.wayguard.crosschecks.Road.during;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.testsupport.StageBench;

class HandoverTest {
  private static final Authentication UNKNOWN =
      Authentication.of(SignatureStatus.UNKNOWN_SIGNER, Optional.of(new CertificateId(2)));

  private final Road road = new Road();

  @ParameterizedTest
  @CsvSource({
    "0.1, 0, 0, 20, 0, true", "3, 0.5, 2, 21, 0, true", "4.5, 0, 0, 20, 0, false",
        "0, 0, 0, 20, 0, false",
    "0.5, 3.25, 0, 20, 0, false", "0.5, 0, 6, 20, 0, false", "0.1, 0, 0, 23, 0, false",
        "0.1, 0, 0, 20, 20, false"
  })
  void aNewSenderMustContinuePlaceSpeedAndHeading(
      double silence, double east, double ahead, double speed, double heading, boolean continues) {
    road.hear(car(1, 0, 0, 0));
    Finding first =
        road.hear(cam(2, silence, at(east, ahead + 20 * silence, speed).withHeading(heading)));
    assertThat(first.measures()).isEqualTo(continues ? Map.of("predecessor", 1.0) : Map.of());
  }

  @Test
  void anHonestChangeIsUnconfirmedOnlyUntilTheOldNameMissesACam() {
    road.hear(car(1, 0, 0, 0));
    during(
        0.1,
        1,
        t ->
            assertThat(StageBench.codes(road.hear(car(2, t, 0, 0))))
                .containsExactly("unconfirmed"));
    during(1.2, 8, t -> assertThat(road.hear(car(2, t, 0, 0))).isEqualTo(Finding.abstain()));
  }

  @Test
  void twoCandidatesAreNoneUnlessOneSucceededTheOther() {
    road.hear(car(1, 0, 0, 0));
    road.hear(car(2, 0.5, 0, 0));
    assertThat(road.hear(car(3, 1, 0, 0)).measures()).containsEntry("predecessor", 2.0);
    road.hear(car(4, 1, 1, 0));
    assertThat(road.hear(car(5, 1.5, 0.5, 0)).measures()).isEmpty();
  }

  @Test
  void aLiarKeepsItsTrackExceptWhereStrangersTurnUp() {
    road.bench.ego(at(0, 0, 20));
    road.hear(cam(1, 0, at(0, 100, LYING)));
    road.hear(cam(3, 0, at(0, 400, LYING)));
    assertThat(road.hear(car(2, 0.5, 0, 100)).measures()).containsEntry("predecessor", 1.0);
    assertThat(road.hear(car(4, 0.5, 0, 400)).measures()).isEmpty();
  }

  @Test
  void aLiarOnTopOfAnHonestCarDoesNotBecomeItsPast() {
    road.hear(car(1, 0, 0, 0));
    road.hear(cam(9, 0, at(0, 0, LYING)));
    assertThat(road.hear(car(2, 0.5, 0, 0)).measures()).containsEntry("predecessor", 1.0);
  }

  @Test
  void anAnonymousTrackIsNotHungOnASigner() {
    road.hear(cam(2, 0, at(0, 0, LYING)), Authentication.UNSIGNED);
    assertThat(road.hear(car(2, 0.5, 0, 0)).measures()).isEmpty();
  }

  @Test
  void theTrackWaitsForTheNewCertificate() {
    road.hear(car(1, 0, 0, 0));
    during(0.1, 1, t -> assertThat(road.hear(car(2, t, 0, 0), UNKNOWN).measures()).isEmpty());
    assertThat(road.hear(car(2, 1, 0, 0)).measures()).containsEntry("predecessor", 1.0);
  }

  @Test
  void aGhostThatBorrowsALivingTrackIsFoundOutAndBlamed() {
    during(0, 20, t -> road.hear(car(1, t, 0, 0)));
    during(
        20,
        26,
        t -> {
          road.hear(car(2, t, 0, 0));
          road.hear(car(1, t, 0, 0));
        });
    assertThat(road.said(2))
        .containsExactly("unconfirmed", "neutral false-handover", "erroneous overlap");
    assertThat(road.said(1)).isEmpty();
  }
}
