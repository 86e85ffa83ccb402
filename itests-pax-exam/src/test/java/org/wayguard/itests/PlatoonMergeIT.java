package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Fields;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;

/**
 * The trust paper's three experiments, from signed frames through every check. It prints the
 * manual's figures.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class PlatoonMergeIT {
  @Inject Station station;
  @Inject Simulator simulator;

  private final List<Fields> rows = new ArrayList<>();
  private List<Episode> episodes = List.of();

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("lab");
  }

  @Test
  public void mergingDipsAndThenTrustsAGoodLeader() throws Exception {
    play("gcdc-merge");
    Episode change =
        episodes.stream()
            .filter(one -> one.kind().equals("lane-change") && one.station() == 1)
            .findFirst()
            .orElseThrow();
    assertBetween("lowest MIO trust in the merge", 0.3, 0.75, during(change, "mio")[0]);
    assertBetween("MIO trust behind the good leader", 0.85, 0.95, median(episode("merged"), "mio"));
    assertBetween(
        "a good forward partner", 0.8, 1, median(episode("forward-partner"), "forwardPartner"));
    assertTrue(
        median(episode("trees"), "environment")
            < median(episode("pace-making"), "environment") - 0.05);
  }

  @Test
  public void aLateLeaderGetsAboutSixTenthsAndALongerHeadway() throws Exception {
    play("gcdc-merge-late");
    assertBetween("MIO trust behind the late leader", 0.5, 0.65, median(episode("merged"), "mio"));
    assertBetween(
        "seconds of headway added",
        0.1,
        1,
        median(episode("merged"), "headway") - median(episode("pace-making"), "headway"));
    assertEquals(
        Optional.of(episode("late").station()), rows.get(rows.size() - 1).get("mioStation"));
  }

  @Test
  public void aPartnerThatJumpsGetsLowTrustAndTheLeaderKeepsItsOwn() throws Exception {
    play("gcdc-merge-jumping");
    double[] partner = during(episode("forward-partner"), "forwardPartner");
    assertBetween("highest trust in the jumping partner", 0, 0.4, partner[partner.length - 1]);
    assertBetween(
        "lowest MIO trust beside it", 0.8, 1, during(episode("forward-partner"), "mio")[0]);
  }

  private void play(String scenario) throws Exception {
    Drive drive = simulator.play(scenario, Conditions.of(1));
    episodes = drive.episodes();
    try (Replay replay =
        station.replay(
            ReplayOptions.DEFAULT.withTrust(drive.trust()).withTrustedClock(),
            judgement -> {},
            bulletin -> {
              if (bulletin.stream().equals("trust")) {
                rows.add(bulletin.row());
              }
            })) {
      for (Arrival arrival : drive.arrivals()) {
        replay.accept(arrival);
      }
    }
  }

  private Episode episode(String kind) {
    return episodes.stream().filter(one -> one.kind().equals(kind)).findFirst().orElseThrow();
  }

  /** Lowest first. */
  private double[] during(Episode episode, String column) {
    return rows.stream()
        .filter(row -> episode.covers((Instant) row.get("time")))
        .map(row -> row.get(column))
        .flatMapToDouble(
            value ->
                (value instanceof OptionalDouble index ? index : OptionalDouble.of((Double) value))
                    .stream())
        .sorted()
        .toArray();
  }

  private double median(Episode episode, String column) {
    double[] values = during(episode, column);
    return values[values.length / 2];
  }

  private static void assertBetween(String what, double least, double most, double value) {
    String figure = String.format(Locale.ROOT, "%s: %.2f", what, value);
    System.out.println(figure);
    assertTrue(figure, value >= least && value <= most);
  }
}
