package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.List;

/** What a scenario lays down: who drives where, who sends what, and the truth about it. */
final class Scene {
  /** What a station does from one second of the scene to another. */
  record Act(long station, String kind, double from, double to) {}

  private final Road road;
  private final Vehicle ego;
  private final double seconds;
  private final Dice dice;
  private final List<Vehicle> traffic = new ArrayList<>();
  private final List<Pseudonym> senders = new ArrayList<>();
  private final List<Act> acts = new ArrayList<>();

  Scene(Road road, Course ego, double seconds, Dice dice) {
    this.road = road;
    this.ego = new Vehicle(Body.light(dice), ego);
    this.seconds = seconds;
    this.dice = dice;
  }

  /** Puts a vehicle on the road that sends CAMs throughout, and gives its station id. */
  long add(Vehicle vehicle) {
    place(vehicle);
    return broadcast(vehicle, 0, seconds, List.of(new Awareness()));
  }

  /** Puts a vehicle on the road, where the radar can see it. */
  void place(Vehicle vehicle) {
    traffic.add(vehicle);
  }

  /** Puts a vehicle on the air under a new station id. One that is not placed is a ghost. */
  long broadcast(Vehicle vehicle, double from, double to, List<Facility> facilities) {
    // Any 32-bit id, but for the small ones, of which a trace gives one to the ego.
    long station = (long) dice.between(1000, 0x1p32);
    senders.add(new Pseudonym(station, vehicle, from, to, facilities));
    return station;
  }

  void label(long station, String kind, double from, double to) {
    acts.add(new Act(station, kind, Math.max(0, from), Math.min(seconds, to)));
  }

  Road road() {
    return road;
  }

  Vehicle ego() {
    return ego;
  }

  double seconds() {
    return seconds;
  }

  /** The vehicles that are really there, without the ego. */
  List<Vehicle> traffic() {
    return traffic;
  }

  List<Pseudonym> senders() {
    return senders;
  }

  List<Act> acts() {
    return acts;
  }
}
