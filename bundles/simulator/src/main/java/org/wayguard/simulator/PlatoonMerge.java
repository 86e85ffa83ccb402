package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.simulation.Episode;
import org.wayguard.simulator.Platooner.Partner;
import org.wayguard.simulator.Platooner.Span;

/**
 * A low-speed heat of the highway scenario of GCDC 2016. Platoon A, on the left, zips into platoon
 * B. Each has a pace car, number 0, and two more; they end in the order B0, A1, B1, A2, B2.
 */
final class PlatoonMerge {
  // The ego's episodes, one after the other.
  static final String PACE_MAKING = "pace-making";
  static final String PARALLEL_PAIRING = "parallel-pairing";
  static final String SEQUENTIAL_PAIRING = "sequential-pairing";
  static final String MERGED = "merged";

  static final String TREES = "trees";
  static final String SAFE_TO_MERGE = "safe-to-merge";
  static final String FORWARD_PARTNER = "forward-partner";
  static final String LEADER = "leader";
  static final String LATE = "late";
  static final String JUMPING = "jumping";

  // m/s: 45 km/h in lane A until the roadworks are announced, and else 40.
  private static final double FAST = 45 / 3.6;
  private static final double SPEED = 40 / 3.6;

  /** m/s, for which the motorway's bends are built. */
  private static final double DESIGN_SPEED = 33;

  private static final int PAIRS = 2;

  /** Metres: the longest body, and the gap at a standstill. */
  private static final double ROOM = 7 + 5;

  /** Metres. */
  private static final double JUMP = 80;

  // Seconds for which a vehicle drives slower, to open a gap in each kind of pairing.
  private static final double PARALLEL_GAP = 20;
  private static final double SEQUENTIAL_GAP = 8;

  /** Seconds for which the drive goes on once the last has merged. */
  private static final double AFTERWARDS = 50;

  private final Dice dice;
  private final Road road;
  private final double headway;

  /** Metres from front to front in a platoon. */
  private final double spacing;

  private final List<Platooner> left = new ArrayList<>();
  private final List<Platooner> right = new ArrayList<>();
  private final double parallel;
  private final double sequential;
  private final double merged;

  /** The ego is A2. It follows an ordinary receiver, merges behind a good one, and meets trees. */
  static Scene merging(Dice dice) {
    PlatoonMerge heat = new PlatoonMerge(dice, 0);
    Scene scene = heat.scene(heat.left.get(2), heat.merged + AFTERWARDS);
    scene.equip(heat.left.get(1).vehicle, Receiver.USUAL);
    double trees = scene.seconds() - 15;
    scene.shade(trees);
    scene.label(Scene.EGO, TREES, trees, scene.seconds());
    return scene;
  }

  /** The ego is B1, and makes a gap for A1. */
  static Scene late(Dice dice) {
    PlatoonMerge heat = new PlatoonMerge(dice, 0);
    Scene scene = heat.scene(heat.right.get(1), heat.merged + AFTERWARDS);
    heat.spoilPartner(scene, LATE, Receiver.DIFFERENTIAL.late(dice.between(0.5, 1)));
    return scene;
  }

  /** The ego is B1. It waits beside its gap, and the drive ends before anyone merges. */
  static Scene jumping(Dice dice) {
    PlatoonMerge heat = new PlatoonMerge(dice, 20);
    Scene scene = heat.scene(heat.right.get(1), heat.sequential);
    heat.spoilPartner(scene, JUMPING, Receiver.DIFFERENTIAL.jumping(JUMP, scene.seconds(), dice));
    return scene;
  }

  /** {@code pause} is the seconds between the two kinds of pairing, once the gaps are open. */
  private PlatoonMerge(Dice dice, double pause) {
    this.dice = dice;
    Road drawn = Road.draw(dice, DESIGN_SPEED);
    road = new Road(drawn.origin(), drawn.heading(), drawn.curvature(), drawn.laneWidth(), 1);
    headway = dice.between(0.6, 1);
    spacing = ROOM + headway * SPEED;
    parallel = dice.between(20, 25);
    sequential = parallel + PARALLEL_GAP + 7 + pause;
    makePace(dice.between(6, 12));
    double turn = sequential;
    for (int i = 1; i <= PAIRS; i++) {
      turn = merge(i, turn);
    }
    merged = turn;
    left.get(0).flags.put(Iclcm.Merge.REQUEST, new Span(parallel - 1, merged));
    left.get(PAIRS).flags.put(Iclcm.Merge.TAIL, new Span(0, merged));
    right.get(PAIRS).flags.put(Iclcm.Merge.TAIL, new Span(0, Double.POSITIVE_INFINITY));
  }

  /** Platoon A slows in four seconds, so that each comes to lie beside a gap of platoon B. */
  private void makePace(double slowing) {
    double halfway = slowing + 2;
    for (int i = 0; i <= PAIRS; i++) {
      Course a =
          Course.through(road, 1, (0.5 - i) * spacing + SPEED * halfway, halfway, FAST, dice);
      a.changeSpeed(slowing, SPEED - FAST, (FAST - SPEED) / 3, 1);
      left.add(new Platooner(new Vehicle(Body.light(dice), a), Platooner.LEFT_LANE));
      Course b = new Course(road, 0, -i * spacing, SPEED, dice);
      right.add(new Platooner(new Vehicle(Body.light(dice), b), Platooner.RIGHT_LANE));
    }
  }

  /** Lays down both pairings of Ai, whose turn comes at a second, and gives when it has merged. */
  private double merge(int i, double turn) {
    Platooner merger = left.get(i);
    Platooner behind = right.get(i);
    dropBack(behind, parallel + 2, i * spacing, PARALLEL_GAP);
    dropBack(merger, parallel + 2, (i - 1) * spacing, PARALLEL_GAP);
    double safe = dropBack(merger, turn + 2, spacing / 2, SEQUENTIAL_GAP);
    double steers = safe + dice.between(1, 2);
    double done = steers + dice.between(5, 7);
    merger.vehicle.course().changeLane(steers, done - steers, -1);
    pair(behind, merger, new Span(parallel, done));
    pair(merger, right.get(i - 1), new Span(turn, done));
    merger.flags.put(Iclcm.Merge.HEAD, new Span(turn, done));
    merger.flags.put(Iclcm.Merge.MERGING, new Span(steers, done));
    behind.flags.put(Iclcm.Merge.SAFE_TO_MERGE, new Span(safe, done));
    return done;
  }

  /** The one ahead acknowledges within a second. */
  private void pair(Platooner behind, Platooner ahead, Span span) {
    behind.forward.add(new Partner(ahead, span));
    ahead.backward.add(
        new Partner(behind, new Span(span.from() + dice.between(0.2, 1), span.to())));
  }

  /** Loses some metres by driving slower for a while, and gives when it is back at its speed. */
  private static double dropBack(Platooner who, double from, double metres, double seconds) {
    Course course = who.vehicle.course();
    course.changeSpeed(from, -metres / seconds, 0.7, 1);
    return course.changeSpeed(from + seconds, metres / seconds, 0.7, 1);
  }

  private Scene scene(Platooner ego, double seconds) {
    Scene scene = new Scene(road, ego.vehicle, seconds, dice);
    List<Platooner> all = Stream.concat(left.stream(), right.stream()).toList();
    for (Platooner member : all) {
      scene.equip(member.vehicle, Receiver.DIFFERENTIAL);
      if (member.equals(ego)) {
        member.station = Scene.EGO;
      } else {
        scene.place(member.vehicle);
        member.station =
            scene.broadcast(
                member.vehicle, 0, seconds, List.of(new Cooperation(member, all, headway, SPEED)));
      }
      label(scene, member, Episode.LANE_CHANGE, member.span(Iclcm.Merge.MERGING));
      label(scene, member, SAFE_TO_MERGE, member.span(Iclcm.Merge.SAFE_TO_MERGE));
    }
    label(scene, ego, PACE_MAKING, new Span(0, parallel));
    label(scene, ego, PARALLEL_PAIRING, new Span(parallel, sequential));
    label(scene, ego, SEQUENTIAL_PAIRING, new Span(sequential, merged));
    label(scene, ego, MERGED, new Span(merged, seconds));
    ego.forward.forEach(partner -> label(scene, partner.who(), FORWARD_PARTNER, partner.span()));
    labelLeaders(scene, ego, all);
    return scene;
  }

  /** The ego's leader can change only when someone crosses the line between the lanes. */
  private static void labelLeaders(Scene scene, Platooner ego, List<Platooner> all) {
    TreeMap<Double, Platooner> leaders = new TreeMap<>();
    leaders.put(0.0, ego.leader(all, 0).orElseThrow());
    for (Platooner member : all) {
      double crossing = member.span(Iclcm.Merge.MERGING).middle();
      if (crossing < scene.seconds()) {
        Platooner leader = ego.leader(all, crossing).orElseThrow();
        if (!leader.equals(leaders.lastEntry().getValue())) {
          leaders.put(crossing, leader);
        }
      }
    }
    leaders.forEach(
        (from, leader) -> {
          double to = Objects.requireNonNullElse(leaders.higherKey(from), scene.seconds());
          label(scene, leader, LEADER, new Span(from, to));
        });
  }

  private void spoilPartner(Scene scene, String fault, Receiver receiver) {
    Platooner partner = left.get(1);
    scene.equip(partner.vehicle, receiver);
    scene.label(partner.station, fault, 0, scene.seconds());
  }

  private static void label(Scene scene, Platooner who, String kind, Span span) {
    if (span.from() < scene.seconds()) {
      scene.label(who.station, kind, span.from(), span.to());
    }
  }
}
