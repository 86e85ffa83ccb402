package org.wayguard.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.simulation.Episode;

/** The truth behind the drives obeys physics. */
class SceneTest {
  private static final int SEEDS = 60;
  private static final double STEP = 0.05;

  private static Scene scene(Scenario scenario, int seed) {
    return scenario.draw(scenario.dice(seed).fork());
  }

  private static List<Vehicle> vehicles(Scene scene) {
    return Stream.concat(Stream.of(scene.ego()), scene.traffic().stream()).toList();
  }

  @ParameterizedTest
  @EnumSource
  void deadReckoningFromAccelerationAndYawRateFollowsTheCourse(Scenario scenario) {
    for (int seed = 0; seed < 8; seed++) {
      Scene scene = scene(scenario, seed);
      for (Vehicle vehicle : vehicles(scene)) {
        Pose first = vehicle.course().at(0);
        double speed = first.speed();
        double heading = first.heading();
        double east = first.front().east();
        double north = first.front().north();
        double step = 0.02;
        int steps = (int) (scene.seconds() / step);
        for (int i = 0; i < steps; i++) {
          Pose middle = vehicle.course().at((i + 0.5) * step);
          double gain = middle.acceleration() * step;
          double turn = -middle.yawRate() * step;
          Displacement way = Displacement.along(heading + turn / 2, (speed + gain / 2) * step);
          east += way.east();
          north += way.north();
          speed += gain;
          heading += turn;
        }
        Pose last = vehicle.course().at(steps * step);
        assertThat(last.to(new Displacement(east, north)).length()).isLessThan(0.5);
        assertThat(speed).isCloseTo(last.speed(), within(0.05));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void nobodyCollidesOrExceedsTheGripOfATyre(Scenario scenario) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Scene scene = scene(scenario, seed);
      List<Vehicle> vehicles = vehicles(scene);
      double grip = 0;
      List<Double> collisions = new ArrayList<>();
      for (int i = 0; i * STEP < scene.seconds(); i += 2) {
        double time = i * STEP;
        List<Pose> poses = vehicles.stream().map(vehicle -> vehicle.course().at(time)).toList();
        for (int a = 0; a < poses.size(); a++) {
          Pose pose = poses.get(a);
          double sideways = Math.toRadians(pose.yawRate()) * pose.speed();
          grip = Math.max(grip, Math.hypot(pose.acceleration(), sideways));
          for (int b = 0; b < poses.size(); b++) {
            if (a != b
                && touches(pose, vehicles.get(a).body(), poses.get(b), vehicles.get(b).body())) {
              collisions.add(time);
            }
          }
        }
      }
      assertThat(collisions).as("seed %d", seed).isEmpty();
      assertThat(grip).as("seed %d", seed).isLessThan(9.81);
    }
  }

  /** Whether a corner of the second vehicle is within 0.1 m of the first. */
  private static boolean touches(Pose pose, Body body, Pose other, Body otherBody) {
    for (int corner = 0; corner < 4; corner++) {
      Displacement way =
          pose.to(
              other.point(
                  corner < 2 ? 0 : otherBody.length(), (corner % 2 - 0.5) * otherBody.width()));
      double ahead = way.ahead(pose.heading());
      if (ahead < 0.1
          && ahead > -body.length() - 0.1
          && Math.abs(way.left(pose.heading())) < body.width() / 2 + 0.1) {
        return true;
      }
    }
    return false;
  }

  @Test
  void aBlockedDriverBrakesAtFiveToNineMetresPerSecondSquared() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Scene scene = scene(Scenario.BLOCKED_OVERTAKING, seed);
      Scene.Act act = act(scene, Episode.HARD_BRAKING);
      Pose pose = course(scene, act).at((act.from() + act.to()) / 2);
      assertThat(-pose.acceleration()).isBetween(4.6, 9.4);
    }
  }

  @Test
  void overtakersMoveOverByOneLaneToEitherSide() {
    Set<Double> sides = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Scene scene = scene(Scenario.OVERTAKING, seed);
      Scene.Act act = act(scene, Episode.LANE_CHANGE);
      Course course = course(scene, act);
      double along = course.along(act.to());
      double right =
          course.at(act.to()).to(scene.road().point(along, 0)).left(scene.road().headingAt(along));
      assertThat(Math.abs(right)).isCloseTo(scene.road().laneWidth(), within(0.3));
      sides.add(Math.signum(right));
    }
    assertThat(sides).containsExactlyInAnyOrder(-1.0, 1.0);
  }

  private static Scene.Act act(Scene scene, String kind) {
    return scene.acts().stream().filter(act -> act.kind().equals(kind)).findFirst().orElseThrow();
  }

  private static Course course(Scene scene, Scene.Act act) {
    return scene.senders().stream()
        .filter(sender -> sender.station() == act.station())
        .findFirst()
        .orElseThrow()
        .vehicle()
        .course();
  }
}
