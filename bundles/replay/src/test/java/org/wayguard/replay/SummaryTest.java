package org.wayguard.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Reception;
import org.wayguard.api.station.Unreadable;

class SummaryTest {
  private static final Instant START = Instant.parse("2024-05-01T10:00:00Z");
  private static final Optional<CertificateId> SIGNER = Optional.of(new CertificateId(0x77abcdefL));
  private static final Authentication TRUSTED = signed(CertificateStatus.TRUSTED);
  private static final Reason JUMP = new Reason("deviation", "12 m from the prediction");

  private Summary summary = summary(new Setup(1, OptionalLong.of(1), List.of(), Map.of()));
  private Instant start = START;
  private long frame;

  private static Summary summary(Setup setup) {
    Summary summary = new Summary(setup, judgement -> {});
    summary.startFile("drive.pcap");
    return summary;
  }

  private static Authentication signed(CertificateStatus status) {
    return new Authentication(
        SignatureStatus.VALID, Optional.of(status), SIGNER, Optional.empty(), Optional.empty());
  }

  /** Adds a CAM, 0.1 s after the frame before. */
  private void cam(
      long station,
      Authentication mark,
      Verdict verdict,
      Map<String, Double> measures,
      Reason... why) {
    Instant time = start.plusMillis(100 * frame++);
    Message cam = Cam.of(station, StationType.PASSENGER_CAR, time, Motion.UNKNOWN);
    summary.add(
        new Judgement(
            frame,
            Frame.ethernet(time, Bytes.EMPTY),
            new Reception(
                Optional.empty(), Optional.empty(), Optional.of(cam), List.of(), Optional.empty()),
            mark,
            Optional.of(verdict),
            List.of(why),
            measures,
            false),
        frame);
  }

  private void offset(long station, double seconds) {
    cam(station, TRUSTED, Verdict.APPROVED, Map.of(Finding.CLOCK_OFFSET, seconds));
  }

  private void malformed(String field) {
    Malformation fault = new Malformation("cam", field, "ends at bit 80\033[2J");
    summary.add(
        new Judgement(
            ++frame,
            new Unreadable(Instant.EPOCH, fault),
            new Reception(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.of(fault)),
            Authentication.UNSIGNED,
            Optional.empty(),
            List.of(),
            Map.of(),
            false),
        frame);
  }

  private String printed() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    summary.print(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void showsTheLiarFirst() throws IOException {
    cam(1, Authentication.of(SignatureStatus.UNKNOWN_SIGNER, SIGNER), Verdict.NEUTRAL, Map.of());
    cam(2, Authentication.UNSIGNED, Verdict.NEUTRAL, Map.of());
    cam(1, TRUSTED, Verdict.APPROVED, Map.of(Finding.DEVIATION, 0.2));
    cam(2, Authentication.UNSIGNED, Verdict.ERRONEOUS, Map.of(Finding.DEVIATION, 12.0), JUMP);
    malformed("speedValue");
    assertThat(printed())
        .isEqualTo(
            """
            drive.pcap
              Frames      5: 4 CAM, 1 malformed
              Time        0.3 s from 2024-05-01 10:00:00 UTC
              Signatures  1 valid, 1 unknown-signer, 2 unsigned
              Verdicts    1 approved, 2 neutral, 1 erroneous
              Senders     2 heard, 1 with erroneous messages

            station  kind  signer  CAM   Hz  signature  certificate  appr  neut  err  max dev  reasons
                  2  car   -         2  5.0  unsigned   -               0     1    1   12.0 m  deviation
                  1  car   abcdef    2  5.0  valid 50%  trusted         1     1    0    0.2 m  -

            Reasons, each with its first case
              1 deviation  frame 4: 12 m from the prediction

            Signed but not trusted
              1 unknown-signer  frame 1

            Malformed
              1 cam speedValue  frame 5: ends at bit 80 [2J
            """);
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void aForgeryDoesNotStainItsVictim() throws IOException {
    cam(1, TRUSTED, Verdict.APPROVED, Map.of());
    cam(1, Authentication.of(SignatureStatus.INVALID, SIGNER), Verdict.ERRONEOUS, Map.of(), JUMP);
    assertThat(printed())
        .containsPattern(
            "abcdef +1 +invalid +- +0 +0 +1 +deviation\n.*abcdef +1 +valid +trusted +1 +0 +0");
  }

  @Test
  void staysShortAndKeepsTheWorstAmongManySenders() throws IOException {
    cam(999_999, TRUSTED, Verdict.ERRONEOUS, Map.of(), JUMP);
    for (int i = 0; i < SenderTable.MAX_TALLIES + 500; i++) {
      cam(i, TRUSTED, Verdict.APPROVED, Map.of());
      malformed("field" + i);
    }
    assertThat(printed())
        .containsPattern("reasons\n +999999 ")
        .contains("and 20,471 more senders", "and 20,488 with other causes");
    assertThat(printed().lines()).hasSizeLessThan(60);
  }

  @Test
  void saysOnceThatAllClocksShareAnOffset() {
    offset(1, -37.0);
    offset(2, -37.1);
    assertThat(summary.caveats())
        .singleElement()
        .asString()
        .contains("disagree", "37.0 s behind", "relative time");
  }

  @Test
  void namesTheSenderWhoseClockAloneIsOff() {
    cam(1, TRUSTED, Verdict.APPROVED, Map.of());
    offset(2, 5);
    assertThat(summary.caveats()).singleElement().asString().endsWith(": station 2 +5.0 s.");
  }

  @Test
  void aCaptureFrom1970GetsOneNote() {
    start = Instant.EPOCH;
    offset(1, 20);
    offset(2, 1.6e9);
    assertThat(summary.caveats()).singleElement().asString().contains("starts in 1970");
  }

  @Test
  void saysWhatWasNotChecked() throws IOException {
    summary = summary(new Setup(0, OptionalLong.empty(), List.of("kalman"), Map.of()));
    cam(1, signed(CertificateStatus.UNKNOWN_ISSUER), Verdict.NEUTRAL, Map.of());
    assertThat(printed())
        .contains("No root certificate", "Without --ego", "Stages left out: kalman.")
        .doesNotContain("Signed but not trusted");
  }

  @Test
  void warnsOfAnAbsentEgoAndOfForgottenTracks() {
    cam(2, TRUSTED, Verdict.NEUTRAL, Map.of());
    summary.endRun(Map.of("tracksEvicted", 3L));
    assertThat(String.join("\n", summary.warnings()))
        .contains("--ego 1: that station never appears", "forgot 3 tracks");
  }
}
