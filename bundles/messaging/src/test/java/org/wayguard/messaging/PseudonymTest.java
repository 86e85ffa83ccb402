package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Route;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Radio;

class PseudonymTest {
  private final Road road = new Road();
  private final Car car = road.park(0);

  private static List<Object> identifiers(Aired frame) {
    return List.of(
        frame.signer(),
        frame.read().message().orElseThrow().station(),
        frame.hop().sender(),
        frame.packet().source().orElseThrow().address());
  }

  private Ticket ticket(double from, double until, Permission... permissions) {
    Ticket whole = road.authority.issue();
    return new Ticket(
        whole.id(),
        whole.certificate(),
        whole.privateKey(),
        Radio.START.plus(Seconds.toDuration(from)),
        Radio.START.plus(Seconds.toDuration(until)),
        permissions.length == 0 ? whole.permissions() : List.of(permissions));
  }

  @ParameterizedTest
  @CsvSource({"pseudonymLifetime, 4", "pseudonymDistance, 80"})
  void allIdentifiersTurnOverTogether(String limit, double value) {
    car.set(limit, value).drive = time -> Motion.of(Road.at(20 * time), 20, 0);
    road.clock.advance(8.9);
    assertThat(
            car.sent.stream()
                .map(PseudonymTest::identifiers)
                .distinct()
                .flatMap(List::stream)
                .toList())
        .hasSize(3 * 4)
        .doesNotHaveDuplicates();
    assertThat(car.sent).allMatch(frame -> frame.read().authentication().trusted());
    Map<CertificateId, Double> lastUse = new HashMap<>();
    for (Aired frame : car.sent) {
      lastUse.put(frame.signer(), frame.seconds());
      double before =
          lastUse.entrySet().stream()
              .filter(use -> !use.getKey().equals(frame.signer()))
              .mapToDouble(Map.Entry::getValue)
              .max()
              .orElse(-1);
      assertThat(frame.cam().path().orElse(List.of()))
          .allMatch(point -> frame.seconds() - point.age().orElseThrow() > before);
    }
  }

  @Test
  void theChangeWaitsForOurEventAndThenRestartsTheSequences() throws Exception {
    car.set("pseudonymLifetime", 5.0);
    road.clock.advance(0.2);
    ActionId first = car.den().trigger(Car.once(0, 100));
    road.clock.advance(19.9);
    assertThat(car.count(Count.CHANGES)).isZero();
    road.clock.advance(0.2);
    ActionId second = car.den().trigger(Car.once(0, 100));
    road.clock.advance(0.2);
    assertThat(second.station()).isNotEqualTo(first.station());
    assertThat(second.sequence()).isNotEqualTo(first.sequence() + 1);
    List<Integer> sequences =
        car.sent(MessageType.DENM).stream()
            .map(frame -> ((Route.GeoBroadcast) frame.packet().route()).sequence())
            .toList();
    assertThat(sequences.get(1)).isNotEqualTo(sequences.get(0) + 1);
  }

  @Test
  void withOneTicketNothingChanges() {
    car.set("pseudonymLifetime", 1.0).stock(List.of(road.authority.issue()));
    road.clock.advance(5);
    assertThat(car.sent.stream().map(PseudonymTest::identifiers).distinct()).hasSize(1);
  }

  @Test
  void aTicketIsUsedOnlyWhileItIsValid() {
    Ticket early = ticket(-10, 2.5);
    Ticket late = ticket(5, 100);
    car.stock(List.of(early, late));
    road.clock.advance(4);
    assertThat(car.status("reason")).contains("none of the 2 tickets is valid now");
    road.clock.advance(3);
    assertThat(car.sent).extracting(Aired::signer).containsOnly(early.id(), late.id());
    assertThat(car.sent)
        .allMatch(
            frame ->
                frame.signer().equals(early.id()) ? frame.seconds() < 2.5 : frame.seconds() >= 5);
  }

  @Test
  void aMessageGoesOnlyUnderATicketThatPermitsIt() throws Exception {
    Ticket cams = ticket(0, 100, Permission.of(Permission.CAM));
    Ticket roadworks = ticket(0, 100, new Permission(Permission.DENM, Bytes.fromHex("01200000")));
    car.stock(List.of(cams, roadworks));
    road.clock.advance(0.2);
    assertThatThrownBy(() -> car.den().trigger(Hazard.of(new Cause(2, 0, OptionalInt.empty()))))
        .hasMessage("no valid ticket permits a DENM with cause 2");
    car.den().trigger(Car.once(0, 100));
    car.set("cam", false);
    road.clock.advance(5);
    assertThat(car.sent).extracting(Aired::signer).containsExactly(cams.id(), roadworks.id());
    assertThat(car.status("tickets")).contains("notPermitted=[141]");
  }

  @Test
  void withoutATicketNothingIsSentUnlessUnsignedIsAllowed() {
    car.stock(List.of());
    road.clock.advance(5);
    assertThat(car.sent).isEmpty();
    car.set("allowUnsigned", true);
    road.clock.advance(0.5);
    assertThat(car.sent).hasSize(1).noneMatch(frame -> frame.hop().header().secured());
  }

  @Test
  void twoStationsWithTheSameTicketPartWays() {
    List<Ticket> copies = List.of(road.authority.issue());
    Car other = road.park(50).stock(copies);
    car.stock(copies);
    road.clock.advance(0.5);
    other.stock(List.of(copies.get(0), road.authority.issue()));
    road.clock.advance(2);
    assertThat(other.status("ticket")).isNotEqualTo(car.status("ticket"));
  }

  @Test
  void onlyATrustedPacketShowsADuplicateAddress() {
    road.clock.advance(0.5);
    Aired own = car.sent.get(0);
    Bytes packet = Road.RADIO.network().writePacket(own.packet());
    Function<Ticket, Bytes> signedBy =
        ticket ->
            Road.RADIO
                .network()
                .writeFrame(
                    new Hop(
                        own.hop().sender(),
                        Optional.empty(),
                        own.hop().header(),
                        Road.RADIO
                            .security()
                            .sign(
                                ticket,
                                new SigningRequest(
                                    packet,
                                    Permission.CAM,
                                    road.clock.now(),
                                    Optional.empty(),
                                    true,
                                    List.of()))));
    String mac = car.status("mac");
    car.hear(own.frame());
    car.hear(signedBy.apply(Road.RADIO.authority(2).issue()));
    assertThat(car.status("mac")).isEqualTo(mac);
    car.hear(signedBy.apply(road.authority.issue()));
    assertThat(car.status("mac")).isNotEqualTo(mac);
    assertThat(car.count(Count.ADDRESS_CONFLICTS)).isEqualTo(1);
  }

  @Test
  void aNewNeighbourGetsTheCertificateAtOnceAndSoDoesOneWhoAsks() {
    car.drive = time -> Motion.of(Road.at(45 * time), 45, 0);
    road.clock.advance(0.25);
    Car other = road.park(20);
    other.drive = time -> Motion.of(Road.at(20 + 45 * time), 45, 0);
    road.clock.advance(0.27);
    assertThat(car.sent)
        .extracting(Aired::withCertificate)
        .containsExactly(true, false, false, true, false, false);

    other.certificates.clear();
    road.clock.advance(0.3);
    assertThat(other.heard)
        .extracting(heard -> heard.authentication().signature())
        .endsWith(SignatureStatus.UNKNOWN_SIGNER, SignatureStatus.VALID, SignatureStatus.VALID);
    assertThat(
            other.sent.stream()
                .flatMap(frame -> frame.read().reception().requestedCertificates().stream()))
        .containsExactly(car.sent.get(0).signer().shortForm());
  }
}
