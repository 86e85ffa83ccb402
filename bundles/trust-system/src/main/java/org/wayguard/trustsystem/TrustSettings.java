package org.wayguard.trustsystem;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The settings of the trust system. */
@ObjectClassDefinition(
    name = "Trust system",
    description = "How the trust index and the advised headway are made")
public @interface TrustSettings {
  /** Equation 4: all else is perceived through our own sensors. */
  @AttributeDefinition(
      description = "The weight of ego trust in the total",
      min = "0",
      max = "1000")
  double egoWeight() default 5;

  /** Equation 4. */
  @AttributeDefinition(
      description = "The weight of the vehicle ahead in the total",
      min = "0",
      max = "1000")
  double mioWeight() default 3;

  /** Equation 4. */
  @AttributeDefinition(
      description = "The weight of the environment in the total",
      min = "0",
      max = "1000")
  double environmentWeight() default 3;

  /** Equation 4. */
  @AttributeDefinition(
      description = "The weight of the forward partner in the total",
      min = "0",
      max = "1000")
  double forwardPartnerWeight() default 3;

  /** None, as in the paper: an empty road is no reason for distrust. */
  @AttributeDefinition(
      description = "The indices that count as 0 in the total while they are missing",
      required = false,
      options = {
        @Option(value = "ego"),
        @Option(value = "mio"),
        @Option(value = "environment"),
        @Option(value = "forwardPartner")
      })
  String[] mandatory() default {};

  /** Equation 5. */
  @AttributeDefinition(description = "The weight of the PDOP in ego trust", min = "0", max = "1000")
  double gpsWeight() default 0.25;

  /** Equation 5. */
  @AttributeDefinition(
      description = "The weight of the position model in ego trust",
      min = "0",
      max = "1000")
  double vpmWeight() default 0.75;

  /** C of equation 2b: the worst weather in which the paper's car could platoon gives 0.5. */
  @AttributeDefinition(
      description = "The PDOP at which trust in the fix is 0",
      min = "1",
      max = "1000")
  double maxPdop() default 25;

  /** The sender's sensors count as much as the three signs of its behaviour together. */
  @AttributeDefinition(
      description = "The weight of the position model in a vehicle's trust",
      min = "0",
      max = "1000")
  double positionWeight() default 3;

  /**
   * The only independent witness counts most. Without its word a leader gets about 0.6, as in the
   * paper.
   */
  @AttributeDefinition(
      description = "The weight of the radar match in MIO trust",
      min = "0",
      max = "1000")
  double radarWeight() default 3.5;

  /** Behaviour is weak evidence, since traffic can force it on an honest driver. */
  @AttributeDefinition(
      description = "The weight of speed fluctuation in MIO trust",
      min = "0",
      max = "1000")
  double fluctuationWeight() default 1;

  /** As for fluctuation. */
  @AttributeDefinition(
      description = "The weight of pairing and safe-to-merge in a vehicle's trust",
      min = "0",
      max = "1000")
  double interactionWeight() default 1;

  /** As for fluctuation. */
  @AttributeDefinition(
      description = "The weight of keeping to the recommended speed in a vehicle's trust",
      min = "0",
      max = "1000")
  double speedWeight() default 1;

  /** As for fluctuation. */
  @AttributeDefinition(
      description = "The weight of the reaction to misbehaving vehicles in a vehicle's trust",
      min = "0",
      max = "1000")
  double reactionWeight() default 1;

  /** What two receivers that each err by 0.9 m differ by, 95 % of the time. */
  @AttributeDefinition(
      description = "How far radar and positions may always differ, in m",
      min = "0.1",
      max = "50")
  double radarTolerance() default 2.5;

  /** A motorway lane. */
  @AttributeDefinition(description = "The width of a lane, in m", min = "2", max = "10")
  double laneWidth() default 3.5;

  /** 130 km/h, the commonest motorway limit in Europe: no slower road is held against anyone. */
  @AttributeDefinition(description = "The speed limit, in m/s", min = "1", max = "150")
  double speedLimit() default 36.1;

  /** The station has no weather sensor. */
  @AttributeDefinition(
      description = "The state of the road, which lowers the recommended speed",
      options = {@Option(value = "dry"), @Option(value = "wet"), @Option(value = "slippery")})
  String road() default "dry";

  /** The iCLCMs tell, where there are any. */
  @AttributeDefinition(
      description = "The forward partner's station id; -1 takes it from the iCLCMs",
      min = "-1",
      max = "4294967295")
  long forwardPartner() default -1;

  /** Cooperative cruise control is string stable below one second. */
  @AttributeDefinition(
      description = "The advised headway at a total of 1, in s",
      min = "0.1",
      max = "20")
  double trustedHeadway() default 0.8;

  /** What a driver without any radio is taught to keep. */
  @AttributeDefinition(
      description = "The advised headway at a total of 0.5, in s",
      min = "0.1",
      max = "20")
  double doubtfulHeadway() default 1.8;

  /** Room to stop from motorway speed before the place where the leader is now. */
  @AttributeDefinition(
      description = "The advised headway at a total of 0, in s",
      min = "0.1",
      max = "20")
  double distrustedHeadway() default 4;

  /** More than a full channel carries at 3 Hz each. */
  @AttributeDefinition(
      description = "How many vehicles are rated at once",
      min = "1",
      max = "100000")
  int maxVehicles() default 1000;

  /** About 800 km of road, in 16 MB of memory. */
  @AttributeDefinition(
      description = "How many circles of the environment are remembered",
      min = "100",
      max = "2000000")
  int maxCircles() default 200_000;
}
