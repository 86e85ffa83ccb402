package org.wayguard.simulator.ground;

import java.util.OptionalDouble;
import org.wayguard.simulator.Dice;
import org.wayguard.tables.Values;

/** The closed-loop scenarios, each with the script that draws its layout. */
enum GroundScenario {
  PEDESTRIAN("Someone walks or runs across the lane", Obstacles::pedestrian),
  STATIONARY_OBJECT("Something lies in the lane", Obstacles::stationaryObject),
  BRAKING_LEADER("The car ahead brakes to a stop", Traffic::brakingLeader),
  CUT_IN("A slower car changes into the lane, close ahead", Traffic::cutIn),
  CROSSING_TRAFFIC("A crossing car does not yield", Obstacles::crossingTraffic),
  LEAVING_LANE("The car drifts off the road, towards a guard rail", Straying::leavingLane),
  WRONG_WAY("The car changes to the oncoming lane", Straying::wrongWay),
  REVERSING("The car backs towards a person", Obstacles::reversing),
  STEADY_LEADER("The car follows another, and must not be stopped", Traffic::steadyLeader),
  ONCOMING_TRAFFIC(
      "Cars pass outside its corridor, and it must not be stopped", Traffic::oncomingTraffic),
  SENSED_PEDESTRIAN("Lidar and radar on the roof see someone cross", TestPlan::pedestrian),
  SENSED_RANGE("A lidar sees a person in the lane from 70 m", TestPlan::range),
  SENSED_SPEED("A radar sees a car cross at 80 km/h", TestPlan::speed),
  SENSED_INTERSECTION("Lidar and camera see cars and people at a junction", TestPlan::intersection),
  SENSED_SLOWER_VEHICLE(
      "Lidar and radar see a slow or standing car ahead", TestPlan::slowerVehicle),
  SENSED_CUT_IN("Lidar and radar see cars in both next lanes, and one cuts in", TestPlan::cutIn),
  SENSED_OVERTAKING("Lidar and radar see an oncoming car pull out", TestPlan::overtaking),
  SENSED_ONCOMING("Lidar and radar see a car come head-on", TestPlan::oncoming),
  SENSED_OBSCURED("A mast sees someone whom a wall hides from the car", TestPlan::obscured);

  /** m/s: 80 km/h, the ETAVEP project's limit. */
  static final double TOP_SPEED = 80 / 3.6;

  /** m/s: about the 7 km/h of remote driving. */
  static final double LEAST_SPEED = 2;

  /** Draws a layout. It keeps no state. */
  private interface Script {
    Layout draw(Sketch sketch);
  }

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
  private final Script script;

  GroundScenario(String description, Script script) {
    this.description = description;
    this.script = script;
  }

  /** Whether it runs from raw sensor data. */
  boolean sensed() {
    return name().startsWith("SENSED_");
  }

  String description() {
    return description;
  }

  /**
   * The layout for a seed.
   *
   * @param speed m/s at which the car cruises; drawn if absent
   */
  Layout draw(long seed, OptionalDouble speed) {
    Dice dice = Dice.of(seed, Values.code(this));
    double top = this == REVERSING ? Obstacles.FASTEST_REVERSE : TOP_SPEED;
    double drawn = dice.between(LEAST_SPEED, top);
    return script.draw(new Sketch(dice, Math.min(top, speed.orElse(drawn))));
  }
}
