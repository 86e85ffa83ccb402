package org.wayguard.hmmstage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.kalmanstage.KalmanSettings;
import org.wayguard.kalmanstage.KalmanStage;
import org.wayguard.simulator.ScenarioPlayer;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.StageBench;
import org.wayguard.thresholdchecks.ThresholdSettings;
import org.wayguard.thresholdchecks.ThresholdStage;
import org.wayguard.trafficfiles.TrafficFile;

/** Both stages at the paper's threshold of 1 m, on drives that the model has not seen. */
class RecognitionTest {
  private static final long FIRST_SEED = Long.getLong("seed", 1_000_001);
  private static final int DRIVES = Integer.getInteger("drives", 300);
  private static final double LOSS = 0.3;

  /** Drives that are played as rows need no codecs. */
  private static final Simulator SIMULATOR = new ScenarioPlayer(null);

  /** How often something held. */
  private static final class Share {
    int held;
    int all;

    void count(boolean holds) {
      held += holds ? 1 : 0;
      all++;
    }

    double value() {
      return (double) held / all;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%d of %d (%.1f %%)", held, all, 100 * value());
    }
  }

  /** A message, as judged without and with the second stage. */
  private record Heard(Cam cam, boolean before, boolean after, Map<String, Double> measures) {
    boolean shows(String measure) {
      return measures.getOrDefault(measure, 0.0) == 1;
    }

    boolean showsAny() {
      return shows("laneChange") || shows("hardBraking");
    }

    boolean in(Episode episode) {
      return cam.station() == episode.station() && episode.covers(cam.time().orElseThrow());
    }
  }

  @Test
  void manoeuvresAreRecognisedAndTheirFalseAlarmsGo() throws BadInputException {
    Share before = new Share();
    Share after = new Share();
    Map<String, Share> recognised = new TreeMap<>();
    for (String scenario : List.of("overtaking", "blocked-overtaking")) {
      boolean free = scenario.equals("overtaking");
      String kind = free ? Episode.LANE_CHANGE : Episode.HARD_BRAKING;
      String measure = free ? "laneChange" : "hardBraking";
      for (int i = 0; i < DRIVES; i++) {
        Drive drive = play(scenario, i);
        Episode sudden =
            drive.episodes().stream().filter(it -> it.kind().equals(kind)).findAny().orElseThrow();
        Share messages = recognised.computeIfAbsent(kind + " messages", key -> new Share());
        int earlier = messages.held;
        for (Heard heard : hear(drive.arrivals(), sudden::covers)) {
          before.count(heard.before());
          after.count(heard.after());
          if (heard.in(sudden)) {
            messages.count(heard.shows(measure));
          }
        }
        recognised
            .computeIfAbsent(kind + " manoeuvres", key -> new Share())
            .count(messages.held > earlier);
      }
    }
    System.out.printf("| recognised: %s; false alarms %s, then %s%n", recognised, before, after);
    assertThat(recognised.values()).allMatch(share -> share.value() > 0.9);
    assertThat(before.held).isGreaterThan(20);
    assertThat(after.held).isLessThanOrEqualTo(before.held / 5);
  }

  @Test
  void steadyDrivingIsSeldomTakenForAManoeuvre() throws BadInputException {
    Share mistaken = new Share();
    Share before = new Share();
    Share after = new Share();
    for (String scenario : List.of("following", "flanking")) {
      for (int i = 0; i < DRIVES / 4; i++) {
        Drive drive = play(scenario, i);
        for (Heard heard : hear(drive.arrivals(), time -> true)) {
          before.count(heard.before());
          after.count(heard.after());
          if (heard.measures().containsKey("c1") && drive.episodes().stream().anyMatch(heard::in)) {
            mistaken.count(heard.showsAny());
          }
        }
      }
    }
    System.out.printf(
        "| steady, taken for a manoeuvre: %s; false alarms %s, then %s%n", mistaken, before, after);
    assertThat(mistaken.value()).isLessThan(0.05);
  }

  @Test
  void aRealDriveGetsNoMoreFalseAlarms() throws BadInputException {
    Random random = new Random(FIRST_SEED);
    Map<Long, Cam> sent = new HashMap<>();
    List<Arrival> arrivals = new ArrayList<>();
    try (InputFile file =
        InputFile.open(Prerequisite.data("traces/lane-change.csv.gz"), warning -> {})) {
      TrafficFile trace = TrafficFile.open(file);
      for (Optional<Arrival> next = trace.next(); next.isPresent(); next = trace.next()) {
        Cam cam = ((TraceRow) next.get()).cam();
        if (!sent.containsKey(cam.station()) || isDue(sent.get(cam.station()), cam)) {
          sent.put(cam.station(), cam);
          next.filter(row -> random.nextDouble() >= LOSS).ifPresent(arrivals::add);
        }
      }
    }
    Share before = new Share();
    Share after = new Share();
    Map<Long, Share> shown = new TreeMap<>();
    for (Heard heard : hear(arrivals, time -> true)) {
      before.count(heard.before());
      after.count(heard.after());
      if (heard.measures().containsKey("c1")) {
        shown.computeIfAbsent(heard.cam().station(), key -> new Share()).count(heard.showsAny());
      }
    }
    System.out.printf(
        "| lane-change: false alarms %s, then %s; manoeuvres %s%n", before, after, shown);
    assertThat(after.held).isLessThanOrEqualTo(before.held);
  }

  /** The triggers of EN 302 637-2, clause 6.1.3. */
  private static boolean isDue(Cam last, Cam cam) {
    Motion from = last.motion();
    Motion to = cam.motion();
    return Seconds.between(last.time().orElseThrow(), cam.time().orElseThrow()) > 0.999
        || Math.abs(Angles.signed(to.heading().orElseThrow() - from.heading().orElseThrow())) > 4
        || from.position().orElseThrow().distanceTo(to.position().orElseThrow()) > 4
        || Math.abs(to.speed().orElseThrow() - from.speed().orElseThrow()) > 0.5;
  }

  private static Drive play(String scenario, int index) throws BadInputException {
    return SIMULATOR.play(scenario, Conditions.of(FIRST_SEED + index).withLoss(LOSS).asRows());
  }

  /** To save time, every message gets its measures only at the times that are {@code watched}. */
  private static List<Heard> hear(List<Arrival> arrivals, Predicate<Instant> watched) {
    HmmSettings always = HmmStageTest.settings(Map.of("alwaysRecognise", true));
    HmmSettings onAppeal = HmmStageTest.settings(Map.of());
    HmmStage hmm = new HmmStage(onAppeal);
    Stage thresholds = new ThresholdStage(Defaults.of(ThresholdSettings.class));
    Stage kalman = new KalmanStage(Defaults.of(KalmanSettings.class, Map.of("gate", "fixed")));
    StageBench one = new StageBench(thresholds, kalman);
    StageBench both = new StageBench(thresholds, kalman, hmm);
    List<Heard> heard = new ArrayList<>();
    for (Arrival arrival : arrivals) {
      if (arrival instanceof EgoState ego) {
        one.located(ego);
        both.located(ego);
      } else if (arrival instanceof TraceRow row) {
        Observation observation = Observation.unsigned(row.time(), row.cam());
        hmm.configure(watched.test(observation.time()) ? always : onAppeal);
        Finding second = both.judge(observation);
        heard.add(
            new Heard(
                row.cam(), rejects(one.judge(observation)), rejects(second), second.measures()));
      }
    }
    return heard;
  }

  private static boolean rejects(Finding finding) {
    return finding.verdict().orElseThrow() == Verdict.ERRONEOUS;
  }
}
