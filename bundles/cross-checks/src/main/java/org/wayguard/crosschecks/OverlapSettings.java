package org.wayguard.crosschecks;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of {@link OverlapStage}. */
@ObjectClassDefinition(name = "Overlap check", description = "When two vehicles claim one place")
public @interface OverlapSettings {
  /** Half a small car, so that a queue is no overlap. */
  @AttributeDefinition(
      description = "How close two fronts must be along the road, in m",
      min = "0",
      max = "10")
  double along() default 2;

  /** Half the width of a car. */
  @AttributeDefinition(
      description = "How close two fronts must be across the road, in m",
      min = "0",
      max = "5")
  double across() default 0.9;

  /** Longer than a vehicle stays level with one that it passes, and than a silent track counts. */
  @AttributeDefinition(
      description = "How long an overlap must last, in s",
      min = "1.5",
      max = "600")
  double duration() default 3;

  /** After that, either of two vehicles could have steered its claims on to the other. */
  @AttributeDefinition(
      description = "How long after it was first heard a sender counts as the newcomer, in s",
      min = "0",
      max = "600")
  double youth() default 10;
}
