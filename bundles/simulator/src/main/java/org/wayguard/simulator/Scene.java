package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a scenario lays down: who drives where, who sends what, and the truth about it. */
final class Scene {
  /** The station id of the ego. */
  static final long EGO = 1;

  /** What a station does from one second of the scene to another. */
  record Act(long station, String kind, double from, double to) {}

  private final Road road;
  private final Vehicle ego;
  private final double seconds;
  private final Dice dice;
  private final List<Vehicle> traffic = new ArrayList<>();
  private final List<Pseudonym> senders = new ArrayList<>();
  private final List<Act> acts = new ArrayList<>();
  private final Map<Vehicle, Receiver> receivers = new HashMap<>();

  Scene(Road road, Course ego, double seconds, Dice dice) {
    this(road, new Vehicle(Body.light(dice), ego), seconds, dice);
  }

  Scene(Road road, Vehicle ego, double seconds, Dice dice) {
    this.road = road;
    this.ego = ego;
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
    // Any 32-bit id, but for the small ones, of which the ego has one.
    long station = (long) dice.between(1000, 0x1p32);
    senders.add(new Pseudonym(station, vehicle, from, to, facilities));
    return station;
  }

  /** Gives a vehicle another receiver than the usual one. */
  void equip(Vehicle vehicle, Receiver receiver) {
    receivers.put(vehicle, receiver);
  }

  /** From this second on, trees cover the receivers given so far. */
  void shade(double from) {
    receivers.replaceAll((vehicle, receiver) -> receiver.shaded(from));
  }

  Receiver receiver(Vehicle vehicle) {
    return receivers.getOrDefault(vehicle, Receiver.USUAL);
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
