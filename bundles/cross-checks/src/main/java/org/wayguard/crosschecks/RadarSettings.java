package org.wayguard.crosschecks;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of {@link RadarStage}. */
@ObjectClassDefinition(
    name = "Radar check",
    description = "When the front radar should see a claimed vehicle")
public @interface RadarSettings {
  /** Half the range of a cruise control radar; further on, crests and bends hide vehicles. */
  @AttributeDefinition(
      description = "How far ahead the radar is counted on, in m",
      min = "0",
      max = "300")
  double range() default 80;

  /** Within the narrowest long-range beams. */
  @AttributeDefinition(
      description = "How far to either side a radar that gives lateral positions sees, in degrees",
      min = "0",
      max = "90")
  double fieldOfView() default 8;

  /** A car length: antennas are not always referred to the front, nor echoes to the rear. */
  @AttributeDefinition(
      description = "How far a target may be from the claim, beside confidences and latency, in m",
      min = "0",
      max = "50")
  double tolerance() default 4;

  /** A radar takes up to a second to confirm a vehicle that cuts in. */
  @AttributeDefinition(
      description =
          "How long a vehicle may be missing from view, in s; five times that once it was seen",
      min = "0.2",
      max = "600")
  double patience() default 2;

  /** A ghost must not clear itself by leaving the beam for the time of a faked stop. */
  @AttributeDefinition(
      description = "How long a missing vehicle stays erroneous out of view, in s",
      min = "0",
      max = "600")
  double memory() default 10;
}
