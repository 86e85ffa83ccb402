package org.wayguard.trafficcontrol.supervision;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings that hold for the whole ground. */
@ObjectClassDefinition(name = "Traffic control", description = "When a vehicle may drive")
public @interface TrackSettings {
  /** Whatever reports itself is supervised. */
  @AttributeDefinition(
      description = "The IDs of the vehicles to command; a * at the end stands for anything")
  String[] vehicles() default {"*"};

  /** The zone assumes the worst already, so this is just room to stand clear. */
  @AttributeDefinition(
      description = "The band beyond the zone in which braking is graded, in m",
      min = "0",
      max = "100")
  double margin() default 1;

  /** The most that a vehicle can report, and so no limit. */
  @AttributeDefinition(
      description = "The limit on the whole ground, in m/s",
      min = "0",
      max = "150")
  double speedLimit() default 150;

  /** 7 km/h, as in the ETAVEP report. */
  @AttributeDefinition(description = "The limit in remote mode, in m/s", min = "0", max = "150")
  double remoteSpeed() default 1.945;

  /** Three periods of a receiver at 10 Hz. */
  @AttributeDefinition(
      description = "How long a vehicle may go without reporting its state, in s",
      min = "0.02",
      max = "5")
  double silence() default 0.3;

  /** A receiver's and a mobile network's delays together stay well below it. */
  @AttributeDefinition(
      description = "The oldest state that is taken, in s; a sensor's report may be twice as old",
      min = "0.02",
      max = "2")
  double maxAge() default 0.5;

  /** Clocks that NTP keeps differ by far less. */
  @AttributeDefinition(
      description = "How far ahead of our clock a report may be dated, in s",
      min = "0",
      max = "2")
  double maxLead() default 0.2;

  /** Only the ground's owner knows which are needed. */
  @AttributeDefinition(description = "The IDs of the sensors without which nobody may drive")
  String[] requiredSensors() default {};

  /** Five scans at 10 Hz. */
  @AttributeDefinition(
      description = "How long a sensor may go without reporting, in s",
      min = "0.02",
      max = "60")
  double sensorTimeout() default 0.5;

  /** Bridges one lost report at 1 Hz. */
  @AttributeDefinition(
      description = "How long a tracker or CAM grows without a new report, in s",
      min = "0.1",
      max = "60")
  double trackerTimeout() default 2.5;

  /** Outlasts a gap in coverage, and yet a unit that is switched off frees its place. */
  @AttributeDefinition(
      description = "How long the last report of a silent tracker or sensor counts, in s",
      min = "1",
      max = "86400")
  double memory() default 60;

  /** GNSS with corrections under an open sky. */
  @AttributeDefinition(
      description = "The position error of a tracker or CAM that states none, in m",
      min = "0",
      max = "100")
  double trackerError() default 1;

  /** A brisk walk. */
  @AttributeDefinition(
      description = "The speed of an object whose velocity is not reported, in m/s",
      min = "0",
      max = "150")
  double objectSpeed() default 2;

  /** A car's, as for the zone. */
  @AttributeDefinition(
      description = "How an object may have gained speed since its report, in m/s²",
      min = "0",
      max = "20")
  double objectAcceleration() default 3;

  /** The grip that the zone assumes; too low a value would be unsafe. */
  @AttributeDefinition(
      description = "The hardest that a leader can brake, in m/s²",
      min = "0.1",
      max = "30")
  double leaderDeceleration() default 12;

  /** Mirrors and a lidar's noise, and less than a person is wide. */
  @AttributeDefinition(
      description = "How far a vehicle's echo may stick out of its outline, in m",
      min = "0",
      max = "3")
  double echoTolerance() default 0.3;

  /** An open area needs none. */
  @AttributeDefinition(description = "An OpenDRIVE map with a georeference, for the lane check")
  String map() default "";

  /** Those of OpenDRIVE that are meant for motor traffic. */
  @AttributeDefinition(description = "The types of lane that may be driven on")
  String[] laneTypes() default {
    "driving",
    "bidirectional",
    "entry",
    "exit",
    "onRamp",
    "offRamp",
    "connectingRamp",
    "slipLane",
    "mwyEntry",
    "mwyExit",
    "parking"
  };

  /** The error of an RTK position and of a survey. */
  @AttributeDefinition(
      description = "How far a corner may stick out of the lanes, in m",
      min = "0",
      max = "2")
  double laneTolerance() default 0.1;

  /** In a tight turn, the lane under a corner points some 40° away from the body. */
  @AttributeDefinition(
      description = "The largest angle to the driving direction, in degrees",
      min = "5",
      max = "180")
  double headingTolerance() default 60;

  /** Manoeuvring, and no more. */
  @AttributeDefinition(
      description = "The fastest reversing against the driving direction, in m/s",
      min = "0",
      max = "150")
  double reverseSpeed() default 3;

  /** The map's directions hold. */
  @AttributeDefinition(
      description = "The roads, or ROAD:LANE, whose driving direction is turned round; * is all")
  String[] reversedRoads() default {};

  /** Ten times the fleet of a large ground. */
  @AttributeDefinition(
      description = "The most vehicles, trackers, sensors and CAM senders, each",
      min = "1",
      max = "100000")
  int maxSources() default 2048;

  /** Eight sensors at their own limit. */
  @AttributeDefinition(
      description = "The most objects of all sensors together",
      min = "1",
      max = "1000000")
  int maxObjects() default 16384;
}
