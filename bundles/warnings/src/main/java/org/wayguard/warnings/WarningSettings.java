package org.wayguard.warnings;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the warnings. */
@ObjectClassDefinition(name = "Warnings", description = "When the driver is warned")
public @interface WarningSettings {
  /** 0.4 g; comfortable braking stays below 3 m/s². */
  @AttributeDefinition(
      description = "The deceleration that counts as hard braking, in m/s²",
      min = "1",
      max = "15")
  double hardBraking() default 4;

  /** Several times the time to react; a stop further ahead is no emergency. */
  @AttributeDefinition(
      description = "How far ahead braking matters, in s at our speed",
      min = "1",
      max = "60")
  double lookAhead() default 10;

  /** Half a lane and some GNSS error, short of the middle of the next lane. */
  @AttributeDefinition(
      description = "How far to either side of our way braking matters, in m",
      min = "0.5",
      max = "50")
  double corridor() default 2.5;

  /** Time to react, and then to stop from town speed. */
  @AttributeDefinition(
      description = "The time to collision from which a crossing is warned of, in s",
      min = "1",
      max = "10")
  double timeToCollision() default 4;

  /** Vehicles that are both slower are turning or parking, and can stop within a car's length. */
  @AttributeDefinition(
      description = "The speed that one of two crossing vehicles must have, in m/s",
      min = "0",
      max = "30")
  double crossingSpeed() default 5;

  /** Covers the errors of position and speed; less than this is a near miss anyway. */
  @AttributeDefinition(
      description = "The gap between two crossing vehicles that counts as safe, in s",
      min = "0",
      max = "5")
  double safeGap() default 1;

  /** A bridge clears about 4.5 m, and its deck adds to that. */
  @AttributeDefinition(
      description = "The difference in altitude that means another level, in m",
      min = "2",
      max = "10000")
  double levelGap() default 5;

  /** Outlasts a full stop from motorway speed, and a fast approach from the margin's inner edge. */
  @AttributeDefinition(
      description = "How long a sender that appeared suddenly raises no warning, in s",
      min = "0",
      max = "60")
  double probation() default 5;

  /** Bridges two lost CAMs at the lowest rate. */
  @AttributeDefinition(
      description = "How long a danger must be gone before it is warned of again, in s",
      min = "0.5",
      max = "600")
  double rearm() default 3;
}
