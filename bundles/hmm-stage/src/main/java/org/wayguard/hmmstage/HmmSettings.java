package org.wayguard.hmmstage;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the HMM stage. */
@ObjectClassDefinition(
    name = "HMM stage",
    description = "Recognition of the manoeuvres that may excuse a deviation")
public @interface HmmSettings {
  /** The shipped model knows simulated drives alone; a fleet's own are better. */
  @AttributeDefinition(
      description = "A model file from wayguard train; empty for the shipped one",
      required = false)
  String model() default "";

  /** No verdict needs them, and they cost more than all other checks together. */
  @AttributeDefinition(description = "Give every CAM the likelihoods as measures, for reports")
  boolean alwaysRecognise() default false;
}
