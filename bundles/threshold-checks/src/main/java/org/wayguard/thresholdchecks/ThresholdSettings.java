package org.wayguard.thresholdchecks;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the threshold checks. */
@ObjectClassDefinition(
    name = "Threshold checks",
    description = "The physical and regulatory limits of a message")
public @interface ThresholdSettings {
  /** 360 km/h: German motorways have no limit, and sports cars pass 300 km/h on them. */
  @AttributeDefinition(
      description = "Top speed of cars, vans, motorcycles, special and unknown vehicles, in m/s",
      min = "0",
      max = "200")
  double maxSpeedCar() default 100;

  /** 180 km/h: far above their speed limiters, since a car may tow the trailer. */
  @AttributeDefinition(
      description = "Top speed of buses, heavy trucks, trailers and trams, in m/s",
      min = "0",
      max = "200")
  double maxSpeedHeavy() default 50;

  /** 108 km/h: a racing cyclist downhill, or a roadworks unit under tow. */
  @AttributeDefinition(
      description =
          "Top speed of cycles, mopeds, scooters, animals, tractors and roadside units, in m/s",
      min = "0",
      max = "200")
  double maxSpeedSlow() default 30;

  /** The peak of the fastest sprinters. */
  @AttributeDefinition(description = "Top speed of pedestrians, in m/s", min = "0", max = "200")
  double maxSpeedPedestrian() default 12.5;

  /** From rest to 100 km/h in 2.3 s, which is all the grip of road tyres. */
  @AttributeDefinition(
      description = "Top acceleration of the types of maxSpeedCar, in m/s²",
      min = "0",
      max = "100")
  double maxAccelerationCar() default 12;

  /** Twice what an empty tractor unit or an electric bus does. */
  @AttributeDefinition(
      description = "Top acceleration of the types of maxSpeedHeavy, in m/s²",
      min = "0",
      max = "100")
  double maxAccelerationHeavy() default 6;

  /** A sprinter's first steps; a bicycle tips over backwards sooner. */
  @AttributeDefinition(
      description = "Top acceleration of pedestrians and the types of maxSpeedSlow, in m/s²",
      min = "0",
      max = "100")
  double maxAccelerationSlow() default 8;

  /** An emergency stop on dry asphalt reaches 10 to 12 m/s², and must never be rejected. */
  @AttributeDefinition(description = "Hardest braking of any type, in m/s²", min = "0", max = "100")
  double maxDeceleration() default 13;

  /** A slipping wheel or a GNSS speed under a bridge is off by a few m/s for a moment. */
  @AttributeDefinition(
      description = "Change of speed between two CAMs that counts as noise, in m/s",
      min = "0",
      max = "200")
  double speedNoise() default 3;

  /** At 23 dBm, ground reflection ends a link between cars near 1.1 km; masts reach further. */
  @AttributeDefinition(
      description = "Greatest distance from which a CAM can be heard, in m",
      min = "0",
      max = "100000")
  double maxRange() default 1500;

  /** The tolerance of the Car 2 Car Basic System Profile. */
  @AttributeDefinition(description = "Greatest age of a CAM, in s", min = "0", max = "3600")
  double maxAge() default 2;

  /** The same profile's tolerance for messages that may be forwarded. */
  @AttributeDefinition(
      description = "Greatest age of a DENM's signature, in s",
      min = "0",
      max = "86400")
  double maxDenmAge() default 600;

  /** The same profile's tolerance in its release 1.6. */
  @AttributeDefinition(
      description = "How far a message may be dated into the future, in s",
      min = "0",
      max = "3600")
  double maxLead() default 0.22;

  /** Stations take their time from GNSS, so none is forgiven unless the operator asks. */
  @AttributeDefinition(
      description =
          "Steady offset of a sender's clock to forgive when our own clock is trusted, in s",
      min = "0",
      max = "1000000000")
  double maxClockOffset() default 0;

  /** Long enough that a delayed stream is seen as such, short enough to keep a vehicle in view. */
  @AttributeDefinition(
      description =
          "How long a clock that stepped back must run steadily before it is followed, in s",
      min = "1",
      max = "3600")
  double clockSettling() default 10;

  /** Two antennas or capture points deliver a frame within this; CAMs are 100 ms apart. */
  @AttributeDefinition(
      description = "Time within which a copy of a CAM is a duplicate and no replay, in s",
      min = "0",
      max = "10")
  double duplicateWindow() default 0.02;

  /** The longest that congestion control holds a frame back, short of its restrictive state. */
  @AttributeDefinition(
      description = "How far a CAM may be behind its sender's newest without being a replay, in s",
      min = "0",
      max = "10")
  double reorderWindow() default 0.5;

  /** 80 % of the 100 ms of EN 302 637-2. */
  @AttributeDefinition(
      description = "Shortest mean interval between a sender's CAMs, in s",
      min = "0",
      max = "10")
  double minInterval() default 0.08;

  /** Lets three CAMs come at once. */
  @AttributeDefinition(
      description = "How far a run of CAMs may get ahead of minInterval, in s",
      min = "0",
      max = "2")
  double burst() default 0.25;
}
