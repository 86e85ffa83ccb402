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
}
