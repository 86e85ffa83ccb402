package org.wayguard.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;

/** The three experiments of GCDC 2016, as the ego hears and measures them. */
class PlatoonMergeTest {
  private static Drive rows(Scenario scenario, int seed) {
    return Series.rows().play(scenario, Conditions.of(seed).asRows());
  }

  private static List<Episode> episodes(Drive drive, String kind) {
    return drive.episodes().stream().filter(episode -> episode.kind().equals(kind)).toList();
  }

  /** How much farther off than its echo a station claims to be, in each CAM from a time on. */
  private static List<Double> surplus(Drive drive, long station, Instant from) {
    List<Double> metres = new ArrayList<>();
    EgoState ego = null;
    for (Arrival arrival : drive.arrivals()) {
      if (arrival instanceof EgoState state) {
        ego = state;
      } else if (arrival instanceof TraceRow row
          && row.cam().station() == station
          && row.time().isAfter(from)) {
        Cam cam = row.cam();
        Position front =
            cam.motion()
                .positionAfter(Seconds.between(cam.time().orElseThrow(), ego.time()))
                .orElseThrow();
        double echo =
            ego.radar().orElseThrow().stream()
                .filter(track -> Math.abs(track.left().orElseThrow()) < 1.5)
                .mapToDouble(RadarTrack::range)
                .min()
                .orElseThrow();
        metres.add(
            ego.motion().position().orElseThrow().distanceTo(front)
                - cam.length().orElseThrow()
                - echo);
      }
    }
    return metres;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theEgoMergesBehindItsPartnerWhoseReportsMatchTheRadar(int seed) {
    Drive drive = rows(Scenario.GCDC_MERGE, seed);
    Episode partner = episodes(drive, "forward-partner").get(0);
    List<Episode> leaders = episodes(drive, "leader");
    assertThat(leaders).hasSize(3).last().extracting(Episode::station).isEqualTo(partner.station());
    assertThat(episodes(drive, "lane-change")).last().extracting(Episode::station).isEqualTo(1L);
    assertThat(surplus(drive, partner.station(), partner.to()))
        .hasSizeGreaterThan(100)
        .allMatch(metres -> Math.abs(metres) < 2);
    List<EgoState> states =
        drive.arrivals().stream()
            .filter(EgoState.class::isInstance)
            .map(EgoState.class::cast)
            .toList();
    assertThat(states.get(states.size() - 1).hdop().orElseThrow())
        .isCloseTo(3 * states.get(0).hdop().orElseThrow(), within(1e-9));
    assertThat(states).allMatch(state -> state.station().equals(OptionalLong.of(1)));
  }

  /** At 40 km/h, 0.5 to 1 s are 5.6 to 11.1 m. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aLateLeaderClaimsToBeNearerThanItIs(int seed) {
    Drive drive = rows(Scenario.GCDC_MERGE_LATE, seed);
    Episode partner = episodes(drive, "forward-partner").get(0);
    assertThat(episodes(drive, "late").get(0).station()).isEqualTo(partner.station());
    assertThat(surplus(drive, partner.station(), partner.to()))
        .hasSizeGreaterThan(100)
        .allMatch(metres -> metres < -4.5 && metres > -12.5);
  }

  @Test
  void aJumpingPartnerLeapsByEightyMetres() {
    Drive drive = rows(Scenario.GCDC_MERGE_JUMPING, 1);
    long partner = episodes(drive, "forward-partner").get(0).station();
    List<Cam> cams =
        drive.arrivals().stream()
            .filter(TraceRow.class::isInstance)
            .map(row -> ((TraceRow) row).cam())
            .filter(cam -> cam.station() == partner)
            .toList();
    List<Long> leaps = new ArrayList<>();
    for (int i = 1; i < cams.size(); i++) {
      double seconds =
          Seconds.between(cams.get(i - 1).time().orElseThrow(), cams.get(i).time().orElseThrow());
      Position expected = cams.get(i - 1).motion().positionAfter(seconds).orElseThrow();
      leaps.add(
          10 * Math.round(expected.distanceTo(cams.get(i).motion().position().orElseThrow()) / 10));
    }
    assertThat(Set.copyOf(leaps)).containsExactlyInAnyOrder(0L, 80L);
    assertThat(episodes(drive, "lane-change")).isEmpty();
  }

  @Test
  void theIclcmsNameTheEgoAndCallItSafeBeforeItMerges() {
    Dice dice = Scenario.GCDC_MERGE.dice(1);
    Playback playback =
        new Playback(Scenario.GCDC_MERGE.draw(dice.fork()), Conditions.of(1), Instant.EPOCH);
    List<Iclcm> sent = new ArrayList<>();
    playback.arrivals(
        sender ->
            (message, motion, received) -> {
              assertThat(motion.position()).isPresent();
              if (message instanceof Iclcm iclcm) {
                sent.add(iclcm);
              }
              return Optional.empty();
            },
        dice);
    Drive drive = new Drive(List.of(), TrustMaterial.NONE, playback.episodes());
    Episode partner = episodes(drive, "forward-partner").get(0);
    Episode change = episodes(drive, "lane-change").get(1);
    OptionalLong ego = OptionalLong.of(1);

    assertThat(sent.stream().filter(iclcm -> iclcm.pairing().backward().equals(ego)))
        .isNotEmpty()
        .allMatch(
            iclcm ->
                iclcm.station() == partner.station() && partner.covers(iclcm.time().orElseThrow()));
    Iclcm safe =
        sent.stream()
            .filter(iclcm -> iclcm.safeToMerge() && iclcm.pairing().forward().equals(ego))
            .findFirst()
            .orElseThrow();
    assertThat(Seconds.between(safe.time().orElseThrow(), change.from())).isBetween(0.7, 2.0);
    assertThat(safe.mio().station()).hasValue(partner.station());
    assertThat(safe.mio().range().orElseThrow()).as("a gap for a whole vehicle").isGreaterThan(29);
  }
}
