package org.wayguard.crosschecks;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of {@link ConsistencyStage}. */
@ObjectClassDefinition(
    name = "Consistency check",
    description = "Whether positions, speeds and accelerations bear each other out")
public @interface ConsistencySettings {
  /** Multipath moves a fix by two lanes within seconds. */
  @AttributeDefinition(
      description = "Way that speed and heading need not account for over about 10 s, in m",
      min = "1",
      max = "1000")
  double maxDrift() default 8;

  /** Worn tyres put wheel speed off by 3 %, and 2° of heading is 3.5 % sideways. */
  @AttributeDefinition(
      description = "Further drift that is allowed, as a share of the way driven",
      min = "0",
      max = "1")
  double driftShare() default 0.05;

  /** A sender chooses its confidence, so it buys only the error of a poor receiver. */
  @AttributeDefinition(
      description = "The most that a stated position confidence adds to the drift, in m",
      min = "0",
      max = "100")
  double maxConfidence() default 5;

  /** Consumer receivers smooth position and speed separately, over about a second. */
  @AttributeDefinition(
      description = "How far positions may lag or lead speeds, in s",
      min = "0",
      max = "5")
  double maxLag() default 1.5;

  /** An accelerometer reads this much of gravity on a slope of 15 %. */
  @AttributeDefinition(
      description = "Steady error of a stated acceleration, in m/s²",
      min = "0",
      max = "20")
  double accelerationBias() default 1.5;

  /** A full brake that the speed shows half a second late. */
  @AttributeDefinition(
      description =
          "Change of speed that accelerations need not account for over about 3 s, in m/s",
      min = "0.5",
      max = "100")
  double maxSpeedGap() default 5;
}
