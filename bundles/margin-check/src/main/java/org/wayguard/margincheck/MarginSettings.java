package org.wayguard.margincheck;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the margin check. */
@ObjectClassDefinition(name = "Margin check", description = "Where a new vehicle may first appear")
public @interface MarginSettings {
  /** ITS-G5 is designed to reach 300 m in traffic; on an open road it reaches further. */
  @AttributeDefinition(description = "The radio range to count on, in m", min = "0", max = "10000")
  double range() default 300;

  /** Buildings and trucks often halve the range. */
  @AttributeDefinition(
      description = "How far inside that range a new vehicle may appear, in m",
      min = "0",
      max = "10000")
  double margin() default 150;

  /** Every neighbour sends at least once a second; this leaves it three tries. */
  @AttributeDefinition(
      description = "How long after our own start anyone may appear anywhere, in s",
      min = "0",
      max = "3600")
  double startUp() default 3;

  /** Roads for more than town speed have no houses at the kerb, so half as much range is lost. */
  @AttributeDefinition(
      description =
          "How far inside that range a vehicle above town speed may appear and be acted on, in m",
      min = "0",
      max = "10000")
  double openRoadMargin() default 75;

  /** What a parked car reaches in the second or two until we have its first CAM and certificate. */
  @AttributeDefinition(
      description = "The speed up to which a new vehicle may be one that was parked, in m/s",
      min = "0",
      max = "200")
  double startingSpeed() default 5;
}
