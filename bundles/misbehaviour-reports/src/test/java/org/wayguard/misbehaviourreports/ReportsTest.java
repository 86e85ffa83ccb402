package org.wayguard.misbehaviourreports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.message.Cam;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Judgements;
import org.wayguard.testsupport.PlainHome;
import org.wayguard.testsupport.Radio;

class ReportsTest {
  private static final Radio RADIO =
      new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());
  private static final Ticket TICKET = RADIO.authority(1).issue();
  private static final Finding LIE =
      Finding.erroneous(new Reason("deviation", "12 m off")).measuring("deviation", 12);

  private final ReportsApplication application =
      new ReportsApplication(
          () -> Optional.of(RADIO.security()), Defaults.of(ReportSettings.class));
  private Application.Instance run = start(Optional.empty(), Optional.empty());

  @Test
  void theEvidenceIsTheCertificateTheLatestFramesAndTheOffenceAlsoAfterASwap() throws Exception {
    configure("framesBefore", 2);
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      // The certificate comes under another station id, and never again.
      Cam cam = Radio.cruising(i == 1 ? 8 : 7, 0, i);
      frames.add(RADIO.signed(cam, TICKET, i == 1));
      List<Bulletin> said =
          run.judged(judgement(frames.get(i), cam, i < 5 ? Finding.approved() : LIE));
      run = start(Optional.empty(), run.handOver());
      assertThat(said).hasSize(i < 5 ? 0 : 1);
      for (Bulletin report : said) {
        assertThat(RowWriter.toJson(report.row()))
            .contains(
                "\"version\":1,\"station\":7,\"signer\":\"0000000000000001\"",
                "\"reasons\":[\"deviation\"],\"details\":[\"12 m off\"],\"measures\":{\"deviation\":12.0}");
        assertThat((List<?>) report.row().get("evidence"))
            .<Object>extracting(exhibit -> ((Fields) exhibit).get("frame"))
            .containsExactlyElementsOf(
                Stream.of(1, 3, 4, 5).map(at -> frames.get(at).bytes().toHex()).toList());
      }
    }
  }

  @Test
  void whatOthersCanBringAboutAccusesNobody() {
    Authentication forged =
        Judgements.signed(1, SignatureStatus.INVALID, CertificateStatus.TRUSTED);
    assertThat(hear(1, 0, forged, LIE)).isEmpty();
    assertThat(hear(1, 1, Judgements.trusted(1), LIE.asCopy())).isEmpty();
    assertThat(hear(1, 2, Judgements.trusted(1), Finding.erroneous(new Reason("stale", ""))))
        .isEmpty();
    assertThat(hear(1, 3, Judgements.trusted(1), Finding.erroneous(new Reason("out-of-range", ""))))
        .isEmpty();
    Authentication unproven =
        Authentication.of(SignatureStatus.UNKNOWN_SIGNER, Optional.of(new CertificateId(1)));
    assertThat(hear(1, 4, unproven, LIE).get(0).row()).containsEntry("signer", Optional.empty());
  }

  @Test
  void oneCertificateIsReportedOnceInAnIntervalWhateverItsStationIds() {
    for (int second = 0; second < 25; second++) {
      assertThat(hear(second, second, Judgements.trusted(1), LIE))
          .hasSize(second % 10 == 0 ? 1 : 0);
      run = start(Optional.empty(), run.handOver());
    }
    assertThat(run.status(Radio.START)).containsEntry("reports", 3L).containsEntry("withheld", 22L);
  }

  @Test
  void anAnonymousFloodIsCappedAndCrowdsNobodyOut() {
    configure("maxSenders", 20);
    assertThat(hear(1, 0, Judgements.trusted(1), LIE)).hasSize(1);
    assertThat(
            IntStream.range(10, 500)
                .map(id -> hear(id, 0, Authentication.UNSIGNED, LIE).size())
                .sum())
        .isEqualTo(50);
    assertThat(hear(1, 0, Judgements.trusted(1), LIE)).as("still remembered").isEmpty();
    assertThat(hear(2, 0, Judgements.trusted(2), LIE)).hasSize(1);
    assertThat(hear(500, 1, Authentication.UNSIGNED, LIE)).hasSize(1);
  }

  @Test
  void framesAreKeptForABoundedNumberOfSenders() throws Exception {
    configure("maxSenders", 3);
    for (int id = 0; id < 6; id++) {
      Cam cam = Radio.cruising(id, 0, 0);
      run.judged(judgement(RADIO.signed(cam, TICKET, false), cam, Finding.approved()));
    }
    assertThat(run.status(Radio.START)).containsEntry("senders", 3);
  }

  @Test
  void theFramesOfSendersWhoHaveGoneAreLetGo() {
    for (int id = 0; id < 20; id++) {
      Cam cam = Radio.cruising(id, 0, 25 * id);
      run.judged(judgement(RADIO.signed(cam, TICKET, false), cam, Finding.approved()));
    }
    assertThat(run.status(Radio.START)).containsEntry("senders", 3);
  }

  @Test
  void anUntrustedSendersLargeFramesAreKeptByTheirBytes() {
    Cam cam = Radio.cruising(1, 0, 0);
    Frame padded = Frame.ethernet(Radio.START, Bytes.of(new byte[2500]));
    for (int i = 0; i < 10; i++) {
      run.judged(judgement(padded, cam, Authentication.UNSIGNED, Finding.approved()));
    }

    Fields report = run.judged(judgement(padded, cam, Authentication.UNSIGNED, LIE)).get(0).row();

    assertThat((List<?>) report.get("evidence")).hasSize(2 + 1);
  }

  @Test
  void theHomeKeepsTheNewestReportsThoughTheClockStepsBack(@TempDir Path home) throws IOException {
    configure("maxFiles", 2);
    run = start(Optional.of(PlainHome.of(home)), Optional.empty());
    hear(1, 100, Judgements.trusted(1), LIE);
    hear(2, 50, Judgements.trusted(2), LIE);
    Fields last = hear(3, 0, Judgements.trusted(3), LIE).get(0).row();
    hear(4, 0, Authentication.UNSIGNED, LIE);
    application.close();

    Path trusted = home.resolve("misbehaviour/trusted");
    assertThat(trusted.toFile().list())
        .containsExactlyInAnyOrder("000000000002-2.json", "000000000003-3.json");
    assertThat(trusted.resolve("000000000003-3.json")).hasContent(RowWriter.toJson(last));
    assertThat(home.resolve("misbehaviour/other/000000000001-4.json")).exists();
  }

  @Test
  void aReportThatCannotBeWrittenIsStillPublishedAndCounted(@TempDir Path home) throws IOException {
    Files.writeString(home.resolve("misbehaviour"), "in the way");
    run = start(Optional.of(PlainHome.of(home)), Optional.empty());
    assertThat(hear(1, 0, Judgements.trusted(1), LIE)).hasSize(1);
    application.close();
    assertThat(run.status(Radio.START)).containsEntry("unwritten", 1L);
  }

  private void configure(String key, int value) {
    application.configure(Defaults.of(ReportSettings.class, Map.of(key, value)));
  }

  private List<Bulletin> hear(long station, int second, Authentication mark, Finding finding) {
    return run.judged(
        Judgements.of(
            Radio.START.plusSeconds(second), Radio.cruising(station, 0, second), mark, finding));
  }

  private static Judgement judgement(Frame frame, Cam cam, Finding finding) {
    return judgement(frame, cam, Judgements.trusted(1), finding);
  }

  private static Judgement judgement(Frame frame, Cam cam, Authentication mark, Finding finding) {
    // Ethernet's header has 14 bytes, and GeoNetworking's basic header 4.
    Hop hop =
        new Hop(
            Optional.empty(),
            Optional.empty(),
            new BasicHeader(1, true, 1, 1),
            frame.bytes().slice(18));
    Reception reception =
        new Reception(
            Optional.of(hop), Optional.empty(), Optional.of(cam), List.of(), Optional.empty());
    return new Judgement(
        1, frame, reception, mark, finding.verdict(), finding.reasons(), finding.measures(), false);
  }

  private Application.Instance start(Optional<Home> home, Optional<Handover> predecessor) {
    Application.Context context =
        new Application.Context() {
          @Override
          public <T> Optional<T> find(Class<T> type) {
            return Optional.empty();
          }

          @Override
          public Optional<Home> home() {
            return home;
          }
        };
    return application.start(context, predecessor);
  }
}
