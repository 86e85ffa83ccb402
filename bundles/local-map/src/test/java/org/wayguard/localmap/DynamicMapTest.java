package org.wayguard.localmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.testsupport.Judgements.signed;
import static org.wayguard.testsupport.Judgements.trusted;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.application.Handover;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Area;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.map.SenderHistory;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Denm.Termination;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Judgements;
import org.wayguard.testsupport.Radio;

class DynamicMapTest {
  private static final Finding GOOD = Finding.approved();
  private static final Finding BAD = Finding.erroneous(new Reason("deviation", ""));
  private static final Authentication FOREIGN =
      signed(3, SignatureStatus.VALID, CertificateStatus.UNKNOWN_ISSUER);
  private static final Sender FIRST = new Sender(Optional.of(new CertificateId(1)), 7);

  private MapSettings settings = Defaults.of(MapSettings.class);
  private DynamicMap map = new DynamicMap(() -> settings, Optional.empty());
  private Instant now = Radio.START;

  @ParameterizedTest
  @CsvSource({"trusted, 1", "signed, 2", "plausible, 4", "everything, 5"})
  void oneSettingSaysWhatIsActedOnEvenAfterwards(String actOn, int admitted) {
    List<Authentication> marks =
        List.of(
            trusted(1),
            FOREIGN,
            Authentication.UNSIGNED,
            signed(4, SignatureStatus.VALID, CertificateStatus.REVOKED),
            trusted(5));
    for (int i = 0; i < marks.size(); i++) {
      hear(Radio.cruising(i, 0, 0), marks.get(i), i == 4 ? BAD : GOOD);
      hear(denm(i, 0, 600, null), marks.get(i), i == 4 ? BAD : GOOD);
    }
    settings = Defaults.of(MapSettings.class, Map.of("actOn", actOn));
    assertThat(map.actionable(now).vehicles())
        .allMatch(entry -> entry.sender().station() < admitted);
    assertThat(map.status(now))
        .containsAllEntriesOf(
            Map.of(
                "vehicles",
                5,
                "events",
                5,
                "actionableVehicles",
                admitted,
                "actionableEvents",
                admitted));
  }

  @Test
  void nothingDoubtfulMovesATrustedVehicle() {
    Cam honest = Radio.cruising(7, 0, 0);
    Cam lie = Radio.cruising(7, 50, 0.1);
    hear(honest, trusted(1), GOOD);
    hear(lie, signed(1, SignatureStatus.INVALID, CertificateStatus.TRUSTED), GOOD);
    hear(lie, trusted(1), GOOD.asCopy());
    hear(Radio.cruising(7, 0, -0.1), trusted(1), Finding.neutral());
    assertThat(map.all(now).vehicles()).extracting(MapEntry::message).containsExactly(honest);
    hear(lie, Authentication.UNSIGNED, GOOD);
    hear(lie, signed(1, SignatureStatus.VALID, CertificateStatus.NOT_PERMITTED), GOOD);
    hear(lie, trusted(1), BAD);
    assertThat(map.actionable(now).vehicles())
        .extracting(MapEntry::message)
        .containsExactly(honest);
    assertThat(map.all(now).vehicle(FIRST).orElseThrow().verdict()).isEqualTo(Verdict.ERRONEOUS);
  }

  @Test
  void vehiclesAreFoundByAreaAndExpireBeforeTheirHistory() {
    hear(Radio.cruising(7, 0, 0), trusted(1), Finding.neutral(new Reason("sudden-appearance", "")));
    now = at(1);
    hear(Radio.cruising(7, 0, 1), trusted(1), GOOD);
    hear(Radio.cruising(8, 100, 1), trusted(2), GOOD);
    assertThat(map.all(now).vehicles(Area.circle(Radio.ORIGIN, 50)))
        .extracting(MapEntry::sender)
        .containsExactly(FIRST);
    assertThat(map.all(at(4.4)).vehicles()).hasSize(2);
    assertThat(map.all(at(4.5)).vehicles()).isEmpty();
    assertThat(map.all(at(-3600)).vehicles()).isEmpty();
    map.located(EgoState.of(at(60), Motion.UNKNOWN));
    assertThat(map.history(FIRST))
        .contains(new SenderHistory(at(0), at(1), Map.of("sudden-appearance", at(0))));
    map.located(EgoState.of(at(62), Motion.UNKNOWN));
    assertThat(map.history(FIRST)).isEmpty();
  }

  @Test
  void onlyANewerReferenceUpdatesAnEventEvenOnceItHasExpired() {
    hear(denm(7, 2, 10, null), trusted(1), GOOD);
    hear(denm(7, 2, 99, null), trusted(1), GOOD);
    hear(denm(7, 1, 99, null), trusted(1), GOOD);
    assertThat(map.all(at(9.9)).events(Area.circle(Radio.ORIGIN, 1)))
        .extracting(MapEntry::expiry)
        .containsExactly(at(10));
    now = at(10);
    hear(denm(7, 1, 99, null), trusted(1), GOOD);
    assertThat(reporters()).isEmpty();
    hear(denm(7, 3, 20, null), trusted(1), GOOD);
    assertThat(reporters()).containsExactly(7L);
  }

  @Test
  void anEventExpiresOnOurClock() {
    now = at(3600);
    hear(denm(7, 0, 10, null), trusted(1), GOOD.measuring(Finding.CLOCK_OFFSET, -3598));
    assertThat(map.all(now).events()).extracting(MapEntry::expiry).containsExactly(at(3608));
  }

  @Test
  void onlyTheOriginatorWithItsSignerCancels() {
    settings = Defaults.of(MapSettings.class, Map.of("actOn", "everything"));
    hear(denm(7, 0, 600, null), trusted(1), GOOD);
    Denm cancellation = denm(7, 5, 600, Termination.CANCELLATION);
    hear(cancellation, trusted(2), GOOD);
    hear(denm(8, 5, 600, Termination.CANCELLATION), trusted(1), GOOD);
    hear(cancellation, Authentication.UNSIGNED, GOOD);
    hear(cancellation, signed(1, SignatureStatus.INVALID, CertificateStatus.TRUSTED), GOOD);
    hear(cancellation, signed(1, SignatureStatus.VALID, CertificateStatus.EXPIRED), GOOD);
    hear(cancellation, trusted(1), BAD);
    hear(cancellation, trusted(1), GOOD.asCopy());
    assertThat(reporters()).containsExactly(7L);
    hear(cancellation, trusted(1), GOOD);
    hear(denm(7, 4, 600, null), trusted(1), GOOD);
    assertThat(reporters()).isEmpty();
  }

  @Test
  void whatCameFirstCannotShadowATrustedEvent() {
    hear(denm(7, 99, 600, null), trusted(1), BAD);
    hear(denm(7, 99, 600, Termination.CANCELLATION), trusted(2), GOOD);
    hear(denm(8, 99, 600, Termination.NEGATION), FOREIGN, GOOD);
    hear(denm(7, 0, 600, null), trusted(1), GOOD);
    assertThat(reporters()).containsExactly(7L);
  }

  @Test
  void aTrustedStationNegatesUntilTheOriginatorUpdates() {
    hear(denm(7, 2, 600, null), trusted(1), GOOD);
    hear(denm(8, 3, 600, Termination.NEGATION), Authentication.UNSIGNED, GOOD);
    hear(denm(9, 3, 600, Termination.NEGATION), trusted(4), BAD);
    hear(denm(8, 1, 600, Termination.NEGATION), trusted(2), GOOD);
    assertThat(reporters()).containsExactly(7L);
    hear(denm(8, 2, 600, Termination.NEGATION), trusted(2), GOOD);
    assertThat(reporters()).isEmpty();
    hear(denm(8, 4, 600, Termination.NEGATION), trusted(2), GOOD);
    hear(denm(7, 3, 600, null), trusted(1), GOOD);
    assertThat(reporters()).isEmpty();
    hear(denm(7, 5, 600, null), trusted(1), GOOD);
    assertThat(reporters()).containsExactly(7L);
  }

  @Test
  void aFloodDisplacesItself() {
    settings = Defaults.of(MapSettings.class, Map.of("maxSenders", 10, "maxEvents", 10));
    hear(Radio.cruising(7, 0, 0), trusted(1), GOOD);
    hear(denm(7, 0, 600, null), trusted(1), GOOD);
    for (int station = 100; station < 200; station++) {
      hear(denm(station, 0, 600, null), Authentication.UNSIGNED, GOOD);
    }
    assertThat(map.actionable(now).vehicle(FIRST)).isPresent();
    assertThat(map.status(now)).containsEntry("events", 10).containsEntry("evicted", 2 * 91L);
    for (int station = 100; station < 200; station++) {
      hear(denm(station, 0, 600, null), trusted(2), GOOD);
    }
    assertThat(reporters()).hasSize(10).contains(7L);
  }

  @Test
  void aSuccessorKnowsVehiclesEventsAndCancellations() {
    hear(Radio.cruising(7, 0, 0), trusted(1), GOOD);
    hear(denm(8, 0, 600, null), trusted(2), GOOD);
    hear(denm(7, 5, 600, Termination.CANCELLATION), trusted(1), GOOD);
    DynamicMap old = map;
    map = new DynamicMap(() -> settings, old.handOver());
    assertThat(map.handOver()).isEqualTo(old.handOver());
    hear(denm(7, 0, 600, null), trusted(1), GOOD);
    assertThat(reporters()).containsExactly(8L);
    assertThat(map.actionable(now).vehicle(FIRST)).isPresent();
    assertThat(new DynamicMap(() -> settings, Optional.of(new Handover(99, ""))).all(now).events())
        .isEmpty();
  }

  private void hear(Message message, Authentication authentication, Finding finding) {
    map.judged(Judgements.of(now, message, authentication, finding));
  }

  private List<Long> reporters() {
    return map.actionable(now).events().stream().map(entry -> entry.sender().station()).toList();
  }

  private static Instant at(double seconds) {
    return Radio.START.plus(Seconds.toDuration(seconds));
  }

  /** A DENM about the first event of station 7, whoever sends it. */
  private static Denm denm(
      long station, double reference, double validity, Termination termination) {
    return new Denm(
        station,
        StationType.PASSENGER_CAR,
        new ActionId(7, 1),
        Radio.START,
        at(reference),
        validity,
        Optional.ofNullable(termination),
        Optional.of(new Cause(94, 0, OptionalInt.empty())),
        Motion.UNKNOWN.withPosition(Radio.ORIGIN),
        OptionalDouble.empty(),
        List.of());
  }
}
