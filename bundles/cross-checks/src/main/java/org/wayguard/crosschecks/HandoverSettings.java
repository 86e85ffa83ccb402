package org.wayguard.crosschecks;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of {@link HandoverStage}. */
@ObjectClassDefinition(
    name = "Hand-over",
    description = "When a new pseudonym continues a known track")
public @interface HandoverSettings {
  /** A second between CAMs, a silent period of two, and one until the certificate is heard. */
  @AttributeDefinition(
      description = "The longest silence before a new pseudonym, in s",
      min = "0",
      max = "10")
  double maxSilence() default 4;

  /** Under half a lane. A receiver keeps its error through a change of pseudonym. */
  @AttributeDefinition(
      description = "How far it may be from where the track leads, in m; 1 m more for each second",
      min = "0",
      max = "10")
  double place() default 1.5;

  /** The noise of two measurements. */
  @AttributeDefinition(
      description = "How far its speed may differ, in m/s; 4 m/s more for each second",
      min = "0",
      max = "10")
  double speed() default 1;

  /** The noise of two measurements at town speed. */
  @AttributeDefinition(
      description = "How far its heading may differ, in degrees; 20 more for each second",
      min = "0",
      max = "180")
  double heading() default 10;

  /**
   * The radio range to count on. Honest strangers turn up there, and a liar could start afresh
   * there anyway.
   */
  @AttributeDefinition(
      description = "The distance from us beyond which no suspicion is handed over, in m",
      min = "0",
      max = "10000")
  double newcomersBeyond() default 300;
}
