package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.MessageType;
import org.wayguard.testsupport.Radio;

class ForwardingTest {
  private final Road road = new Road();

  private List<Car> row(double... north) {
    List<Car> cars = DoubleStream.of(north).mapToObj(road::park).toList();
    road.clock.advance(0.3);
    return cars;
  }

  private List<Long> forwardedBy(List<Car> cars) {
    road.clock.advance(0.65);
    return cars.stream().map(car -> car.count(Count.FORWARDED)).toList();
  }

  /** A DENM for all within 1.5 km of the origin, from a car that nobody hears. */
  private Hop distant(Consumer<Car> preparation) throws Exception {
    Car source = road.park(-1000);
    preparation.accept(source);
    road.clock.advance(0.15);
    source.den().trigger(Car.once(0, 1500));
    road.clock.advance(0.02);
    return source.sent(MessageType.DENM).get(0).hop();
  }

  private static Bytes relayed(Hop hop, long sender, int hops, Bytes body) {
    BasicHeader old = hop.header();
    return Road.RADIO
        .network()
        .writeFrame(
            new Hop(
                Optional.of(new MacAddress(sender)),
                Optional.empty(),
                new BasicHeader(1, old.secured(), old.lifetime(), hops),
                body));
  }

  @Test
  void aDenmCrossesItsAreaUnchangedAndEachCarSendsItOnce() throws Exception {
    List<Car> cars = row(0, 400, 800, 1200, 1600, 2000);
    cars.get(0).den().trigger(Car.once(0, 1300));
    assertThat(forwardedBy(cars)).containsExactly(0L, 1L, 1L, 1L, 0L, 0L);
    Hop first = cars.get(0).sent(MessageType.DENM).get(0).hop();
    Aired last = cars.get(3).sent(MessageType.DENM).get(0);
    assertThat(last.hop().body()).isEqualTo(first.body());
    assertThat(last.hop().header().remainingHops()).isEqualTo(7);
    assertThat(last.hop().sender().orElseThrow()).hasToString(cars.get(3).status("mac"));
    assertThat(last.read().authentication().trusted()).isTrue();
    assertThat(cars.get(0).count(Count.OWN)).isEqualTo(1);
    assertThat(cars.get(4).count(Count.LEFT_AREA)).isEqualTo(1);
  }

  @Test
  void theFurthestCarWinsTheContention() throws Exception {
    List<Car> cars = row(0, 100, 250, 450);
    cars.get(0).den().trigger(Car.once(0, 1000));
    assertThat(forwardedBy(cars)).containsExactly(0L, 0L, 0L, 1L);
    assertThat(cars.get(1).count(Count.SUPPRESSED)).isEqualTo(1);
    // TO_CBF at 450 of 1,000 m is 100 ms − 0.45 × 99 ms, and the frame took 1 ms to get there.
    double waited =
        cars.get(3).sent(MessageType.DENM).get(0).seconds()
            - cars.get(0).sent(MessageType.DENM).get(0).seconds();
    assertThat(waited).isCloseTo(0.05645, within(1e-4));
  }

  @Test
  void outsideItsAreaAPacketGoesToTheNeighbourClosestToIt() throws Exception {
    List<Car> cars = row(0, -300, 200, 450, 700, 900, 1300);
    cars.get(0).den().trigger(Car.once(1300, 100));
    assertThat(forwardedBy(cars)).containsExactly(0L, 0L, 0L, 1L, 0L, 1L, 1L);
    assertThat(cars.get(0).sent(MessageType.DENM).get(0).hop().receiver().orElseThrow())
        .hasToString(cars.get(3).status("mac"));
    assertThat(cars.get(2).count(Count.FOR_ANOTHER)).isPositive();
  }

  @Test
  void theHopLimitEndsIt() throws Exception {
    List<Car> cars = row(0, 400, 800, 1200);
    cars.get(0).set("hopLimit", 2).den().trigger(Car.once(0, 1500));
    assertThat(forwardedBy(cars)).containsExactly(0L, 1L, 0L, 0L);
    assertThat(cars.get(2).count(Count.HOP_LIMIT)).isEqualTo(1);
  }

  @Test
  void aMultiHopBroadcastIsPassedOnOnceByEach() {
    List<Car> cars = row(0, 300, 600);
    cars.get(0).hear(multiHop(road.authority.issue(), 1));
    assertThat(forwardedBy(cars)).containsOnly(1L);
  }

  @ParameterizedTest
  @CsvSource({"trusted, 0", "any, 1", "none, 0"})
  void anUntrustedPacketIsForwardedOnlyOnRequest(String policy, long expected) throws Exception {
    List<Car> cars = row(0);
    Hop hop = distant(source -> source.stock(List.of(Road.RADIO.authority(2).issue())));
    cars.get(0).set("forward", policy).hear(relayed(hop, 1, 9, hop.body()));
    assertThat(forwardedBy(cars)).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"trusted", "any"})
  void spoiltCopiesNeitherForestallNorSuppressTheTrustedPacket(String policy) throws Exception {
    Car car = row(0).get(0).set("forward", policy);
    Hop hop = distant(source -> {});
    Bytes inner = road.verifier.open(hop.body()).payload().orElseThrow();
    Hop bare = new Hop(hop.sender(), hop.receiver(), new BasicHeader(1, false, 20, 9), inner);
    Bytes byAnother =
        Road.RADIO
            .security()
            .sign(
                road.authority.issue(),
                new SigningRequest(
                    inner, Permission.DENM, road.clock.now(), Optional.empty(), true, List.of()));
    IntFunction<List<Bytes>> spoilt =
        sender ->
            List.of(
                Radio.flipped(Frame.ethernet(Radio.START, relayed(hop, sender, 9, hop.body())), -1)
                    .bytes(),
                relayed(bare, sender, 9, inner),
                relayed(hop, sender, 9, byAnother));
    spoilt.apply(1).forEach(car::hear);
    car.hear(relayed(hop, 1, 1, hop.body()));
    car.hear(relayed(hop, 1, 255, hop.body()));
    car.hear(relayed(hop, 2, 9, hop.body()));
    car.hear(relayed(hop, 2, 9, hop.body()));
    spoilt.apply(3).forEach(car::hear);
    road.clock.advance(0.5);
    assertThat(car.sent(MessageType.DENM))
        .filteredOn(frame -> frame.hop().body().equals(hop.body()))
        .hasSize(1);
    assertThat(car.sent(MessageType.DENM))
        .noneMatch(frame -> frame.read().authentication().signature() == SignatureStatus.INVALID);
  }

  @Test
  void anUntrustedNeighbourAttractsNoTrustedPacket() throws Exception {
    road.park(450).stock(List.of()).set("allowUnsigned", true);
    List<Car> cars = row(0, 300);
    cars.get(0).set("forward", "any");
    road.clock.advance(1);
    assertThat(cars.get(0).status("neighbours")).isEqualTo("2");
    cars.get(0).den().trigger(Car.once(3000, 100));
    assertThat(forwardedBy(cars)).containsExactly(0L, 1L);
  }

  @Test
  void anOldPacketOrTooLargeAnAreaIsRefused() throws Exception {
    Car car = row(0).get(0).set("maxArea", 1e6);
    Hop hop = distant(source -> {});
    car.hear(relayed(hop, 1, 9, hop.body()));
    road.clock.advance(23);
    car.set("maxArea", 1e7).hear(relayed(hop, 1, 9, hop.body()));
    assertThat(forwardedBy(List.of(car))).containsExactly(0L);
    assertThat(List.of(car.count(Count.AREA_TOO_LARGE), car.count(Count.LIFETIME)))
        .containsOnly(1L);
  }

  @Test
  void aPacketOfAnEarlierPseudonymIsStillOurOwn() throws Exception {
    Car car = row(0).get(0);
    car.den().trigger(Car.once(0, 100));
    road.clock.advance(0.2);
    car.stock(List.of(road.authority.issue()));
    road.clock.advance(0.2);
    Hop hop = car.sent(MessageType.DENM).get(0).hop();
    car.hear(relayed(hop, 1, 9, hop.body()));
    assertThat(forwardedBy(List.of(car))).containsExactly(0L);
    assertThat(car.count(Count.OWN)).isEqualTo(1);
  }

  @Test
  void aTableForgetsByAgeAndAtItsBound() {
    ExpiringTable<Integer, Integer> table = new ExpiringTable<>(road.clock, 3, 20);
    List.of(1, 2, 3, 1, 4).forEach(key -> table.put(key, key));
    assertThat(table.values()).containsExactly(3, 1, 4);
    road.clock.advance(15);
    table.put(3, 3);
    road.clock.advance(6);
    assertThat(table.values()).containsExactly(3);
  }

  @Test
  void aBurstFindsRoomForSixtyFourPackets() {
    Car car = row(0).get(0);
    Ticket ticket = road.authority.issue();
    for (int sequence = 0; sequence < 100; sequence++) {
      car.hear(multiHop(ticket, sequence));
    }
    // The first may have found the channel free, and left at once.
    assertThat(car.count(Count.BUFFER_FULL) + car.count(Count.FORWARDED)).isEqualTo(100 - 64);
  }

  private Bytes multiHop(Ticket ticket, int sequence) {
    PositionVector source =
        PositionVector.of(new GeoAddress(9), road.clock.now(), Motion.of(Road.at(-400), 0, 0));
    Bytes packet =
        Road.RADIO
            .network()
            .writePacket(
                new Packet(
                    new Route.MultiHop(sequence),
                    Optional.of(source),
                    3,
                    true,
                    200,
                    Optional.empty(),
                    Bytes.EMPTY));
    Bytes body =
        Road.RADIO
            .security()
            .sign(
                ticket,
                new SigningRequest(
                    packet,
                    Permission.GEONETWORKING,
                    road.clock.now(),
                    Optional.empty(),
                    true,
                    List.of()));
    return Road.RADIO
        .network()
        .writeFrame(
            new Hop(Optional.empty(), Optional.empty(), new BasicHeader(1, true, 60, 200), body));
  }
}
