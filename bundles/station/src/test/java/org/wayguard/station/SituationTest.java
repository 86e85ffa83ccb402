package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.station.Bench.RADIO;
import static org.wayguard.station.Bench.row;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Situation;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Radio;

class SituationTest {
  private final List<Situation> situations = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();
  private final Bench bench =
      new Bench(
          Bench.LIMITS,
          Tally.of(
              "seen",
              1,
              (observation, situation) -> {
                observations.add(observation);
                situations.add(situation);
                return Finding.approved();
              }));

  @Test
  void theEgosRowsLocateTheReceiverForOthersWhileTheyAreRecent() throws Exception {
    bench.replay(
        bench.options().withEgo(2), List.of(row(1, 0), row(2, 0), row(1, 1), row(2, 1), row(1, 4)));

    assertThat(situations)
        .extracting(situation -> situation.ego().isPresent())
        .containsExactly(false, false, true, false, false);
  }

  @Test
  void nearFindsTheOthersWithinADistance() throws Exception {
    bench.replay(List.of(row(1, 0), row(2, 0), row(3, 0), row(4, 1), row(1, 1.5)));

    assertThat(situations.get(4).near(Radio.ORIGIN, 10))
        .extracting(track -> track.sender().station())
        .containsExactly(2L);
    assertThat(situations.get(4).neighbours()).hasSize(3);
  }

  @Test
  void aSilentSendersTrackEnds() throws Exception {
    assertThat(Bench.measure(bench.replay(List.of(row(1, 0), row(1, 59), row(1, 120))), "seen"))
        .containsExactly(1.0, 2.0, 1.0);
  }

  /** The last one came before 2017. Tracks start anew within two seconds of it. */
  @ParameterizedTest
  @CsvSource({
    "2017-01-01T00:00:00Z, -4 -3 -2 -1 0 0 1 2 3 4, 1 2 1 1 1 1 1 1 2 3",
    "2017-01-01T00:00:00Z, -9 -8 8 9, 1 2 1 2",
    "2018-01-01T00:00:00Z, -2 -1 0 1 2, 1 2 3 4 5"
  })
  void noTrackReachesAcrossALeapSecond(Instant midnight, String seconds, String counts)
      throws Exception {
    List<Judgement> results =
        bench.replay(
            numbers(seconds)
                .map(second -> parked(midnight.plusSeconds(second.longValue())))
                .toList());

    assertThat(Bench.measure(results, "seen")).isEqualTo(numbers(counts).toList());
  }

  private static Stream<Double> numbers(String text) {
    return Stream.of(text.split(" ", -1)).map(Double::valueOf);
  }

  private static TraceRow parked(Instant time) {
    return TraceRow.of(
        time, Cam.of(1, StationType.PASSENGER_CAR, time, Motion.of(Radio.ORIGIN, 0, 0)));
  }

  @Test
  void oneWildTimeStampEndsNobodysTrack() throws Exception {
    assertThat(Bench.measure(bench.replay(List.of(row(1, 0), row(2, 1e4), row(1, 1))), "seen"))
        .containsExactly(1.0, 1.0, 2.0);
  }

  @Test
  void clocksHalfAPeriodApartDoNotMakeACamsTimeJump() throws Exception {
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Frame frame = RADIO.unsigned(Radio.cruising(1, 0, i));
      frames.add(Frame.ethernet(frame.time().plusMillis(32_740 + 30 * (i % 2)), frame.bytes()));
    }

    bench.replay(frames);

    assertThat(observations)
        .extracting(seen -> Seconds.between(Radio.START, seen.time()))
        .containsExactly(0.0, 1.0, 2.0, 3.0);
  }

  @Test
  void listeningStartsWithOurOwnFirstPositionEvenOnAnEmptyRoad() throws Exception {
    bench.replay(List.of(EgoState.of(Radio.START, Motion.UNKNOWN), row(1, 30)));

    assertThat(situations.get(0).listeningSince()).isEqualTo(Radio.START);
  }
}
