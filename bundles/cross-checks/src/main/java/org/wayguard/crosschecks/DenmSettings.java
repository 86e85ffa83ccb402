package org.wayguard.crosschecks;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of {@link DenmStage}. */
@ObjectClassDefinition(
    name = "DENM check",
    description = "Whether a vehicle's events agree with its CAMs")
public @interface DenmSettings {
  /** Over a second of motorway driving between detecting an event and placing it. */
  @AttributeDefinition(
      description = "How far an event about the sender itself may be from it, in m",
      min = "0",
      max = "10000")
  double ownDistance() default 50;

  /** Several times the reach of any sensor on a vehicle. */
  @AttributeDefinition(
      description = "How far any other event may be from the vehicle when it detects it, in m",
      min = "0",
      max = "100000")
  double maxDistance() default 1000;

  /** The DENM may come first, and a speed from GNSS may be a second late. */
  @AttributeDefinition(
      description = "How long CAMs have to show an emergency brake, in s",
      min = "0.1",
      max = "10")
  double grace() default 1.5;

  /** About as long as we take to pass a roadside transmitter. */
  @AttributeDefinition(
      description = "How long DENMs are erroneous after a brake that never came, in s",
      min = "0",
      max = "600")
  double memory() default 30;

  /** Buildings and trucks halve the radio range. DENMs from further away may be forwarded. */
  @AttributeDefinition(
      description = "The distance within which we would hear the CAMs of a vehicle, in m",
      min = "0",
      max = "10000")
  double earshot() default 150;

  /** Every neighbour sends at least once a second; this leaves it three tries. */
  @AttributeDefinition(
      description = "How long after our own start a DENM needs no CAM, in s",
      min = "0",
      max = "3600")
  double startUp() default 3;
}
