package org.wayguard.messaging;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** What the station says of itself, under which tickets, and what it forwards. */
@ObjectClassDefinition(name = "Sending")
@interface MessagingSettings {
  @AttributeDefinition(
      description = "The kind of station, as CAMs and DENMs state it.",
      options = {
        @Option(value = "unknown"),
        @Option(value = "pedestrian"),
        @Option(value = "cyclist"),
        @Option(value = "moped"),
        @Option(value = "motorcycle"),
        @Option(value = "passenger-car"),
        @Option(value = "bus"),
        @Option(value = "light-truck"),
        @Option(value = "heavy-truck"),
        @Option(value = "trailer"),
        @Option(value = "special-vehicle"),
        @Option(value = "tram"),
        @Option(value = "agricultural"),
        @Option(value = "road-side-unit")
      })
  String stationType() default "passenger-car";

  /** A car of the compact class. The range is what a CAM can say. */
  @AttributeDefinition(min = "0.1", max = "102.1", description = "The vehicle's length in metres.")
  double length() default 4.5;

  @AttributeDefinition(min = "0.1", max = "6", description = "The vehicle's width in metres.")
  double width() default 1.8;

  @AttributeDefinition(
      description = "Whether to send CAMs. Without them the station sends beacons.")
  boolean cam() default true;

  /** Long enough for a receiver with one fix a second; others refuse a CAM that is 2 s old. */
  @AttributeDefinition(
      min = "0.1",
      max = "60",
      description = "Seconds for which the last ego state is good. After that nothing is sent.")
  double maxEgoAge() default 1.5;

  @AttributeDefinition(
      required = false,
      description =
          "A folder of tickets with their keys, or a test PKI. Empty for the home's tickets folder, which 'pki import' fills.")
  String tickets() default "";

  /** Receivers do not act on unsigned messages, so sending them by accident would hide a fault. */
  @AttributeDefinition(
      description = "Whether a message for which there is no ticket is sent unsigned.")
  boolean allowUnsigned() default false;

  /** Several changes on a usual trip, while each costs the receivers a track. */
  @AttributeDefinition(
      min = "0",
      max = "604800",
      description = "Seconds after which the pseudonym changes at the latest; 0 for never.")
  double pseudonymLifetime() default 600;

  /** Ten minutes at 60 km/h. */
  @AttributeDefinition(
      min = "0",
      max = "1000000",
      description = "Metres after which the pseudonym changes at the latest; 0 for never.")
  double pseudonymDistance() default 10_000;

  /** 0.4 g, the usual mark of hard braking; everyday stops stay below 3 m/s². */
  @AttributeDefinition(
      min = "0",
      max = "15",
      description =
          "Deceleration in m/s² from which the emergency brake light DENM is sent; 0 for never.")
  double brakeLightDeceleration() default 4;

  /** Longer than the jolt of a pothole or one bad fix. */
  @AttributeDefinition(
      min = "0",
      max = "5",
      description = "Seconds for which that deceleration must last.")
  double brakeLightDelay() default 0.3;

  /** Otherwise anyone with a radio could make this station repeat anything. */
  @AttributeDefinition(
      description =
          "Whose packets are forwarded: trusted, any (but never one with an invalid signature), or none.",
      options = {@Option(value = "trusted"), @Option(value = "any"), @Option(value = "none")})
  String forward() default "trusted";

  /** itsGnDefaultHopLimit. */
  @AttributeDefinition(
      min = "1",
      max = "255",
      description = "The most hops that a DENM of this station takes.")
  int hopLimit() default 10;

  /** itsGnMaxGeoAreaSize, 10 km². */
  @AttributeDefinition(
      min = "10000",
      max = "10000000000",
      description = "Square metres of the largest area to which a packet is sent or forwarded.")
  double maxArea() default 10_000_000;

  /** itsGnDefaultMaxCommunicationRange. */
  @AttributeDefinition(
      min = "10",
      max = "10000",
      description =
          "Metres from a packet's sender at which this station forwards it with the least delay.")
  double radioRange() default 1000;

  /** Required on the air; a wired bench has no channel to protect. */
  @AttributeDefinition(
      description = "Whether the pause between two frames grows with the channel's load.")
  boolean congestionControl() default true;
}
