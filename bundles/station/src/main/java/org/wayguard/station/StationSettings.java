package org.wayguard.station;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The bounds of the station's tables and threads. */
@ObjectClassDefinition(name = "Station")
@interface StationSettings {
  /** A full channel at the slowest CAM rate holds 2,700 senders; real traffic has far fewer. */
  @AttributeDefinition(
      min = "1",
      max = "1000000",
      description =
          "The most senders that are tracked. Beyond it the one that has been silent longest is forgotten, untrusted senders first.")
  int maxSenders() default 4096;

  /** Twice the senders, since a certificate outlives the track that it signed. */
  @AttributeDefinition(
      min = "1",
      max = "1000000",
      description =
          "The most certificates that are remembered for messages that carry a digest. Beyond it the one that has been unused longest is forgotten, untrusted ones first.")
  int maxCertificates() default 8192;

  /** A vehicle has left any radio range in a minute. */
  @AttributeDefinition(
      min = "1",
      max = "86400",
      description = "Seconds of silence after which a track is forgotten.")
  double trackLifetime() default 60;

  /** Thousands of times a call's usual length, so that only a true hang reaches it. */
  @AttributeDefinition(
      min = "0.05",
      max = "3600",
      description =
          "Seconds after which a call into a codec, the security daemon or a stage counts as hung.")
  double timeBudget() default 5;

  /** The deciding thread checks signatures too, so one core needs no pool. */
  @AttributeDefinition(
      min = "-1",
      max = "64",
      description =
          "Threads that check signatures beside the deciding one; -1 for one less than the cores, at most 3. Read at start.")
  int signatureThreads() default -1;

  @AttributeDefinition(
      description = "Stages that run first, in this order. The others follow in their own order.")
  String[] stageOrder() default {};

  @AttributeDefinition(description = "Stages that are switched off.")
  String[] stagesOff() default {};

  /** No map says it, and a trial usually knows its road. */
  @AttributeDefinition(
      description =
          "The kind of road, for the stages' noise and priors; auto guesses it from each sender's speed.",
      options = {
        @Option(value = "auto"),
        @Option(value = "urban"),
        @Option(value = "rural"),
        @Option(value = "motorway")
      })
  String roadType() default "auto";
}
