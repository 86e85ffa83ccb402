package org.wayguard.itests;

import static org.junit.Assert.assertEquals;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;

/** Verification silences the two attacks of MARV-X, and no true warning. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class RoadsideAttacksIT {
  private static final int SEEDS = Integer.getInteger("wayguard.seeds", 12);

  @Inject Station station;
  @Inject Parts parts;
  @Inject Simulator simulator;

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("lab");
  }

  /** One test, since a stage that is left out does not come back. */
  @Test
  public void ghostsWarnOnlyWithoutVerificationAndTrueDangersAlways() throws Exception {
    List<Drive> ghostBrakes = play("ghost-brake");
    List<Drive> ghostCrossings = play("ghost-crossing");
    Map<String, List<Integer>> failedSeeds = new TreeMap<>();

    failedSeeds.put(
        "on: emergency-brake is missed",
        missed(play("emergency-brake"), Episode.HARD_BRAKING, "emergency-brake"));
    failedSeeds.put(
        "on: intersection is missed",
        missed(play("intersection"), "crossing", "intersection-collision"));
    failedSeeds.put("on: ghost-brake warns", warned(ghostBrakes));
    failedSeeds.put("on: ghost-crossing warns", warned(ghostCrossings));
    for (String stage : parts.stages()) {
      parts.leaveOut(stage);
    }
    failedSeeds.put(
        "off: ghost-brake is missed", missed(ghostBrakes, Episode.LYING, "emergency-brake"));
    failedSeeds.put(
        "off: ghost-crossing is missed",
        missed(ghostCrossings, Episode.LYING, "intersection-collision"));

    failedSeeds.values().removeIf(List::isEmpty);
    assertEquals(Map.of(), failedSeeds);
  }

  /** The drive of each seed is at that index. */
  private List<Drive> play(String scenario) throws BadInputException {
    List<Drive> drives = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      drives.add(simulator.play(scenario, Conditions.of(seed)));
    }
    return drives;
  }

  /** The seeds that raise any warning. */
  private List<Integer> warned(List<Drive> drives) throws BadInputException {
    List<Integer> seeds = new ArrayList<>();
    for (int seed = 0; seed < drives.size(); seed++) {
      if (!warnings(drives.get(seed)).isEmpty()) {
        seeds.add(seed);
      }
    }
    return seeds;
  }

  /** The seeds that raise no warning of the first episode of a kind, while it lasts. */
  private List<Integer> missed(List<Drive> drives, String kind, String type)
      throws BadInputException {
    List<Integer> seeds = new ArrayList<>();
    for (int seed = 0; seed < drives.size(); seed++) {
      Drive drive = drives.get(seed);
      Episode danger =
          drive.episodes().stream().filter(e -> e.kind().equals(kind)).findFirst().orElseThrow();
      if (warnings(drive).stream().noneMatch(row -> tellsOf(row, danger, type))) {
        seeds.add(seed);
      }
    }
    return seeds;
  }

  private static boolean tellsOf(Fields warning, Episode danger, String type) {
    return type.equals(warning.get("type"))
        && Long.valueOf(danger.station()).equals(warning.get("station"))
        && warning.get("time") instanceof Instant time
        && danger.covers(time);
  }

  private List<Fields> warnings(Drive drive) throws BadInputException {
    List<Bulletin> bulletins = new ArrayList<>();
    ReplayOptions options = ReplayOptions.DEFAULT.withTrust(drive.trust()).withTrustedClock();
    try (Replay replay = station.replay(options, judgement -> {}, bulletins::add)) {
      drive.arrivals().forEach(replay::accept);
    }
    return bulletins.stream().filter(b -> b.stream().equals("warning")).map(Bulletin::row).toList();
  }
}
