package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.station.Reception;
import org.wayguard.testsupport.Radio;

class CongestionTest {
  private final Road road = new Road();
  private final Car car = road.park(0);

  /** Fills a part of the channel with frames that take 200 µs: 20 symbols of 6 octets. */
  private StationThread.Timer jam(double load) {
    Hop hop =
        new Hop(
            Optional.empty(),
            Optional.empty(),
            new BasicHeader(1, true, 1, 1),
            Bytes.of(new byte[75]));
    Reception layers =
        new Reception(
            Optional.of(hop), Optional.empty(), Optional.empty(), List.of(), Optional.empty());
    Judgement noise =
        new Judgement(
            1,
            Frame.ethernet(Radio.START, Bytes.EMPTY),
            layers,
            Authentication.UNSIGNED,
            Optional.empty(),
            List.of(),
            Map.of(),
            false);
    car.drive = time -> Motion.of(Road.at(45 * time), 45, 0);
    StationThread.Timer timer = road.clock.every(200e-6 / load, () -> car.messaging.judged(noise));
    road.clock.advance(1);
    car.sent.clear();
    return timer;
  }

  /** Table A.2 of TS 102 687, and A.1 after the long CAMs with certificate and path. */
  @ParameterizedTest
  @CsvSource({
    "0.25, relaxed, 100, 100",
    "0.35, active-1, 100, 200",
    "0.45, active-2, 200, 400",
    "0.55, active-3, 250, 500",
    "0.7, restrictive, 1000, 1000"
  })
  void camsSlowDownAsTheChannelFills(double load, String state, long least, long most) {
    jam(load);
    road.clock.advance(4);
    assertThat(car.status("channel")).contains(state);
    assertThat(Aired.gaps(car.sent)).contains(least).allMatch(gap -> gap >= least && gap <= most);
  }

  @Test
  void theRateReturnsWithAQuietChannel() {
    jam(0.7).cancel();
    road.clock.advance(1);
    assertThat(car.status("channel")).contains("relaxed");
    assertThat(Aired.gaps(car.sent)).endsWith(100L);
  }

  @Test
  void itCanBeSwitchedOff() {
    car.set("congestionControl", false);
    jam(0.7);
    road.clock.advance(1);
    assertThat(Aired.gaps(car.sent)).containsOnly(100L);
  }

  @Test
  void theBrakeLightPassesAFullChannel() {
    jam(0.7);
    car.drive = time -> Motion.of(Road.at(45), 30, 0).withAcceleration(-8);
    road.clock.advance(1.05);
    assertThat(car.sent(MessageType.DENM)).hasSize(7);
  }

  @Test
  void eventsDoNotSilenceCams() throws Exception {
    jam(0.1);
    for (int i = 0; i < 30; i++) {
      car.den().trigger(Hazard.of(Car.ROADWORKS));
    }
    road.clock.advance(4);
    assertThat(Aired.gaps(car.sent(MessageType.CAM)))
        .hasSizeGreaterThan(5)
        .allMatch(gap -> gap <= 500);
    assertThat(car.sent(MessageType.DENM).stream().map(frame -> frame.denm().action()).distinct())
        .hasSize(30);
  }
}
